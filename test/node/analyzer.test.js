import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import decorable from 'decorable/analyzer';
import { root } from './helpers.js';

function analyze(files) {
  const modules = Object.entries(files).map(([path, code]) =>
    ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true),
  );
  const declarations = create({ modules, plugins: [decorable()] }).modules.flatMap(
    (each) => each.declarations,
  );
  return Object.fromEntries(declarations.map((each) => [each.name, each]));
}
const statesOf = ({ cssStates }) => cssStates?.map(({ name }) => name).join(' ');
const typesOf = (list) => Object.fromEntries(list.map(({ name, type }) => [name, type?.text]));

describe('the analyzer plugin', () => {
  it("lists the flags, attributes and properties of the demo's controls", () => {
    const paths = ['switch', 'tabs', 'button', 'card'].map((name) => `demo/examples/${name}.ts`);
    const { Switch, Tab, Button, Card } = analyze(
      Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')])),
    );
    assert.deepEqual([Switch, Tab, Button, Card].map(statesOf), [
      'checked required size-medium size-small size-large disabled pressed',
      'selected disabled',
      'loading variant-primary variant-danger size-medium size-small disabled pressed',
      'disabled favorite selected',
    ]);
    const sources = {
      checked: 'boolean',
      required: 'boolean',
      size: "'medium' | 'small' | 'large'",
      disabled: 'boolean',
    };
    const { state, ...attributes } = typesOf(Switch.attributes);
    assert.deepEqual(attributes, sources);
    assert.match(state, /^'checked' \| .* \| \(string & \{\}\)$/);
    assert.deepEqual(typesOf(Switch.members.filter(({ attribute }) => attribute)), {
      state: 'number',
      ...sources,
    });
    assert.deepEqual(
      Switch.members.filter(({ reflects }) => reflects).map(({ name }) => name),
      ['required', 'size', 'disabled'],
    );
  });

  it('follows names, enums, subclasses and mixins across modules, and keeps what is documented', () => {
    const { Card, Fancy, Plain } = analyze({
      'flags.ts':
        'export enum Phase { None = 0, Idle = 1, Busy = 1 << 1, Both = 3 } export const SIZES = ["s", "l"] as const;',
      'card.ts': `
        import { Decorable as D, attribute } from 'decorable';
        import { Phase, SIZES } from './flags.js';
        const Busy = (Base) => class extends D(Base, { states: ['slow'] }) {};
        /** @cssState Idle - At rest. */
        export class Card extends D(HTMLElement, { states: Phase, sources: {
          /** How big. */
          textSize: attribute(SIZES),
        } }) {}
        export class Fancy extends Busy(Card) {}
        export class Plain extends HTMLElement {}`,
    });
    assert.deepEqual([Card, Fancy].map(statesOf), [
      'Idle Busy textSize-s textSize-l',
      'Idle Busy slow textSize-s textSize-l',
    ]);
    assert.equal(Card.cssStates[0].description, 'At rest.');
    assert.deepEqual(Card.attributes.at(-1), {
      name: 'textsize',
      fieldName: 'textSize',
      type: { text: "'s' | 'l'" },
      default: "'s'",
      description: 'How big.',
    });
    assert.ok(!statesOf(Plain));
  });
});
