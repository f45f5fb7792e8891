/**
 * Joins the CSS parts of a class or an instance into one stylesheet, each behind the gate of its
 * rule. The gates select on custom states, so the sheet has to be rebuilt only when the parts or
 * their position in the cascade change.
 */
import { byCustomState, gateOf, weightOf } from '../../css/gate.js';
import type { CssPart, Registered } from '../../core/rules/part.js';
import { createSheet } from '../../dom/adopted-sheets.js';
import type { Schema } from '../../core/state/schema.js';
import { sameItems } from '../../support/shared.js';

type Parts = readonly Registered<CssPart>[];

/** Caches the sheet for one document, since a sheet cannot be adopted in another. */
export class CompiledSheet {
  readonly #document: Document;
  /** The sheet in a list of its own, which all elements that have no other sheet can share. */
  #sheets: readonly CSSStyleSheet[] = [];
  #parts: Parts = [];
  #order = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  /** Returns the sheet for `parts`, the first of which has the position `order` in the cascade. */
  sheetsFor(schema: Schema, parts: Parts, order: number): readonly CSSStyleSheet[] {
    const hasSameParts = parts === this.#parts || sameItems(parts, this.#parts);
    if (order !== this.#order || !hasSameParts) {
      const texts = parts.map(({ matcher, text }, index) =>
        text(gateOf(schema, matcher, byCustomState) + weightOf(order + index)),
      );
      // Always make a new sheet. After `insertRule` or a second `replaceSync`, WebKit may keep
      // applying the old rules.
      const sheet = createSheet(this.#document, texts.join(''));
      this.#sheets = sheet ? [sheet] : [];
    }
    this.#parts = parts;
    this.#order = order;
    return this.#sheets;
  }
}
