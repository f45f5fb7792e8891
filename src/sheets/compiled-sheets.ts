import { MAX_PLACE, byCustomState, gateOf, weightOf } from '../css/gate.js';
import type { CssPart, Rule } from '../decorator/part.js';
import { createSheet } from '../dom/adopted-sheets.js';
import type { Schema } from '../state/schema.js';

type Rules = readonly Rule<CssPart>[];

interface Chunk {
  readonly rules: Rules;
  readonly place: number;
  readonly sheet: CSSStyleSheet | undefined;
}

// A longer list is cut up, so that a change compiles only its own chunk. `insertRule` would be
// simpler, but WebKit goes on using what it had made of the sheet before.
const MAX_CHUNK = 32;

/** The CSS of a class or an instance in one document: one stylesheet, unless it is very long. */
export class CompiledSheets {
  readonly #document: Document;
  /** By their first rule. */
  #chunks = new Map<Rule, Chunk>();
  #sheets: (CSSStyleSheet | undefined)[] = [];
  #rules?: Rules;
  #firstPlace = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  sheetsFor(schema: Schema, rules: Rules, firstPlace: number): (CSSStyleSheet | undefined)[] {
    if (rules === this.#rules && firstPlace === this.#firstPlace) return this.#sheets;
    const chunks = new Map<Rule, Chunk>();
    const isCut = (at: number): boolean => rules.length > MAX_CHUNK && this.#chunks.has(rules[at]!);
    for (let start = 0, end; start < rules.length; start = end) {
      end = start + 1;
      while (end < rules.length && end - start <= MAX_CHUNK && !isCut(end)) end++;
      if (end - start > MAX_CHUNK) end = start + MAX_CHUNK / 2;
      const place = Math.min(firstPlace + start, MAX_PLACE);
      chunks.set(rules[start]!, this.#compile(schema, rules.slice(start, end), place));
    }
    this.#chunks = chunks;
    this.#rules = rules;
    this.#firstPlace = firstPlace;
    return (this.#sheets = [...chunks.values()].map(({ sheet }) => sheet));
  }

  #compile(schema: Schema, rules: Rules, place: number): Chunk {
    const earlier = this.#chunks.get(rules[0]!);
    const isSame =
      earlier?.place === place &&
      earlier.rules.length === rules.length &&
      earlier.rules.every((rule, index) => rule === rules[index]);
    if (isSame) return earlier;

    const css = rules
      .map(({ test, part }, index) =>
        part.text(gateOf(schema, test, byCustomState) + weightOf(place + index)),
      )
      .join('');
    earlier?.sheet?.replaceSync(css);
    return { rules, place, sheet: earlier?.sheet ?? createSheet(this.#document, css) };
  }
}
