import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import decorable from 'decorable/analyzer';

/** The custom states that the manifest lists for the class `Card` of a module. */
function statesIn(code) {
  const modules = [ts.createSourceFile('card.js', code, ts.ScriptTarget.Latest, true)];
  const [{ declarations }] = create({ modules, plugins: [decorable()] }).modules;
  return declarations.find(({ name }) => name === 'Card').cssStates?.map(({ name }) => name);
}

const IMPORT = "import { Decorable, optionSet } from 'decorable';";

describe('the analyzer plugin reads the flags of a class that uses', () => {
  for (const [what, preamble, base] of [
    [
      'a namespace import',
      "import * as library from 'decorable';",
      "library.Decorable(HTMLElement, { states: ['a'], sources: { b: library.attribute() } })",
    ],
    [
      "the script tag's global",
      'const { attribute: source } = Decorable;',
      "Decorable(HTMLElement, { states: ['a'], sources: { b: source() } })",
    ],
    ['optionSet()', IMPORT, "Decorable(HTMLElement, { states: optionSet(['a', 'b']) })"],
    [
      'arithmetic',
      IMPORT,
      'Decorable(HTMLElement, { states: { a: 1 | 1, both: 1 | 2, b: 2 * 4, sum: 4 + 2 } })',
    ],
    [
      'a computed key',
      `${IMPORT} const KEY = 'b';`,
      'Decorable(HTMLElement, { states: { a: 1, [KEY]: 2 } })',
    ],
    [
      'a mixin from another package',
      `${IMPORT} import { Theirs } from 'elsewhere';`,
      "Theirs(Decorable(HTMLElement, { states: ['a', 'b'] }))",
    ],
  ]) {
    it(what, () => {
      assert.deepEqual(statesIn(`${preamble} export class Card extends ${base} {}`), ['a', 'b']);
    });
  }
});
