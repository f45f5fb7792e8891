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
      'checked value type required size-medium size-small size-large disabled pressed',
      'selected disabled',
      'loading variant-primary variant-danger size-medium size-small disabled pressed',
      'disabled favorite selected',
    ]);
    const sources = {
      checked: 'boolean',
      value: 'string',
      type: 'string',
      name: 'string',
      required: 'boolean',
      size: "'medium' | 'small' | 'large'",
      disabled: 'boolean',
    };
    const { state, ...attributes } = typesOf(Switch.attributes);
    assert.deepEqual(attributes, sources);
    assert.match(state, /^'checked' \| .* \| \(string & \{\}\)$/);
    assert.deepEqual(typesOf(Switch.members.filter(({ attribute }) => attribute)), {
      state: 'number',
      defaultChecked: 'boolean',
      ...sources,
    });
    assert.deepEqual(
      Switch.members.filter(({ reflects }) => reflects).map(({ name }) => name),
      ['defaultChecked', 'value', 'type', 'required', 'size', 'disabled', 'name'],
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

  const IMPORTS = "import { Decorable, FormControl, attribute, computed } from 'decorable';";

  it('lists text, defaults, camelCase names and the members of a FormControl', () => {
    const { Field } = analyze({
      'field.js': `${IMPORTS}
        export class Field extends Decorable(FormControl(HTMLElement), { sources: {
          value: attribute({ default: "it's", reflect: false }),
          'icon-side': attribute(['start', 'end']),
          long: computed((el) => el.value.length > 5),
        } }) {}`,
    });
    assert.equal(statesOf(Field), 'value icon-side-start icon-side-end long');
    assert.deepEqual(
      Field.attributes
        .slice(1)
        .map((each) => [each.name, each.fieldName, each.type.text, each.default]),
      [
        ['value', 'value', 'string', "'it\\'s'"],
        ['icon-side', 'iconSide', "'start' | 'end'", "'start'"],
        ['name', 'name', 'string', "''"],
      ],
    );
    const { defaultValue, iconSide, validity } = typesOf(Field.members);
    assert.deepEqual(
      [defaultValue, iconSide, validity, Field.formAssociated],
      ['string', "'start' | 'end'", 'ValidityState', true],
    );
  });

  it('types a source with a number for its default', () => {
    const { Meter } = analyze({
      'meter.js': `${IMPORTS}
        export class Meter extends Decorable(HTMLElement, { sources: {
          level: attribute({ default: 0, reflect: false }),
          index: attribute({ default: -1 }),
          max: attribute({ default: Infinity }),
        } }) {}`,
    });
    assert.equal(statesOf(Meter), 'level index max');
    assert.deepEqual(
      Meter.attributes.slice(1).map((each) => [each.type.text, each.default]),
      [
        ['number', '0'],
        ['number', '-1'],
        ['number', 'Infinity'],
      ],
    );
    assert.equal(typesOf(Meter.members).defaultLevel, 'number');
  });

  it('goes by the path of an import, and by the scope of a name', () => {
    const module = (word) => `${IMPORTS}
      export const SIZES = ['${word}'];
      export class Base extends Decorable(HTMLElement, { states: ['${word}'] }) {}`;
    const { Direct, Indirect, Mixed, Outside } = analyze({
      'a/base.ts': module('a'),
      'b/base.ts': module('b'),
      'b/index.ts': "export * from './base.js'; export { SIZES as ALL } from './base';",
      'b/use.ts': `${IMPORTS}
        import { Base, SIZES } from './base.js';
        import * as all from '../b/index.js';
        import { Base as Theirs } from 'elsewhere';
        const states = ['global'];
        function Busy(Base, states) {
          class Inner extends Decorable(Base, { states }) {}
          return Inner;
        }
        export class Direct extends Decorable(Base, { sources: { size: attribute(SIZES) } }) {}
        export class Indirect extends Decorable(all.Base, { sources: { size: attribute(all.ALL) } }) {}
        export class Mixed extends Busy(Decorable(HTMLElement, { states: ['own'] }), ['x']) {}
        export class Outside extends Theirs {}`,
    });
    assert.deepEqual([Direct, Indirect, Mixed, Outside].map(statesOf), [
      'b size-b',
      'b size-b',
      'own',
      undefined,
    ]);
  });

  for (const [options, states, type] of [
    ['{ sources: { size: attribute([Size.S, Size.L]) } }', 'size-s size-l', "'s' | 'l'"],
    ['{ sources: { size: attribute(foreign) } }'],
    ['{ sources: { size: attribute(Object.keys({})) } }'],
    ['{ sources: { size: attribute(["s", ...foreign]) } }', 'size-s'],
    ['{ sources: { size: attribute({ default: foreign }) } }', 'size'],
    ['{ sources: { size: foreign(), on: () => {} } }', 'on'],
    ['{ sources: { size: attribute(), ...foreign } }'],
    ['{ states: Bits }', 'A B'],
    ['{ states: { a: 1, b: 2 ** 1, all: (1 << 2) - 1, c: foreign << 1 } }', 'a b'],
    ['{ states: foreign(["a"]) }'],
    ['{ states: changing }'],
    ['foreign'],
    ['{ ...foreign }'],
    ['{ initial: "selected" }', 'disabled favorite selected'],
  ]) {
    it(`says what is true, or nothing, of ${options}`, () => {
      const { Card } = analyze({
        'card.ts': `${IMPORTS}
          import { foreign } from 'elsewhere';
          enum Size { S = 's', L = 'l' }
          enum Bits { None, A, B, All = (1 << 2) - 1 }
          let changing = ['a'];
          export class Card extends Decorable(HTMLElement, ${options}) {}`,
      });
      assert.deepEqual(
        [statesOf(Card) || undefined, typesOf(Card.attributes).size],
        [states, type],
      );
    });
  }
});
