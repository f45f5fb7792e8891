import { warn } from '../support/report.js';
import type { Schema } from '../state/schema.js';

/** The `state` attribute of one element: what it said last, and whether script has overruled it. */
export class StateAttribute {
  /** Whether the own state was last set from script. Until then the author's text is left alone. */
  isDirty = false;
  readonly #element: Element;
  readonly #schema: Schema;
  #text: string | null = null;
  /** Tokens that are not ours, such as a later release's flags. They are written back. */
  #unknownTokens?: Set<string>;

  constructor(element: Element, schema: Schema) {
    this.#element = element;
    this.#schema = schema;
  }

  /** Whether it has read or written this text last. */
  isLastSeen(text: unknown): boolean {
    return text === this.#text;
  }

  /** The state that the attribute names, if its text is new or is read `again`, and is valid. */
  read(again = false): number | undefined {
    const text = this.#element.getAttribute('state');
    if (text === this.#text && !again) return;
    this.#text = text;
    this.#unknownTokens = undefined;
    try {
      const bits = this.#schema.parse(text, (message, name) => {
        (this.#unknownTokens ??= new Set()).add(name);
        warn(this.#element, message);
      });
      this.isDirty = false;
      return this.#schema.resolve(bits);
    } catch (error) {
      warn(this.#element, (error as Error).message);
    }
  }

  write(bits: number): void {
    let names = this.#schema.textOf(bits);
    if (this.#unknownTokens) names = [names, ...this.#unknownTokens].join(' ').trim();
    // With an initial state, no attribute would mean that state, so "no flag" is an empty one.
    const text = names || this.#schema.initial ? names : null;
    if (text === this.#text) return;
    this.#text = text;
    if (text === null) this.#element.removeAttribute('state');
    else this.#element.setAttribute('state', text);
  }
}
