import type { Schema } from '../state/schema.js';
import { warn } from '../../support/report.js';

/**
 * The `state` attribute of one element. It is written only after script has set the state, so the
 * author's spelling stays until then. Unknown tokens survive a write.
 */
export class StateAttribute {
  readonly #element: Element;
  readonly #schema: Schema;
  #isDirty = false;
  /** The text that was last read or written. */
  #text: string | null = null;
  /** The tokens in that text that are no flags of this class, such as a later version's. */
  #unknownTokens?: Set<string>;

  constructor(element: Element, schema: Schema) {
    this.#element = element;
    this.#schema = schema;
  }

  /** Whether the own flags were last set from script, and not by the attribute. */
  get isDirty(): boolean {
    return this.#isDirty;
  }

  markDirty(): void {
    this.#isDirty = true;
  }

  isLastSeen(text: unknown): boolean {
    return text === this.#text;
  }

  /** Returns the flags that the attribute names, or nothing if its text is unchanged or invalid. */
  read(evenIfUnchanged = false): number | undefined {
    const text = this.#element.getAttribute('state');
    if (text === this.#text && !evenIfUnchanged) return;
    this.#text = text;
    this.#unknownTokens = undefined;
    try {
      const bits = this.#schema.parse(text, (message, name) => {
        (this.#unknownTokens ??= new Set()).add(name);
        warn(this.#element, message);
      });
      this.#isDirty = false;
      return this.#schema.resolve(bits);
    } catch (error) {
      warn(this.#element, (error as Error).message);
    }
  }

  write(bits: number): void {
    let names = this.#schema.textOf(bits);
    if (this.#unknownTokens) names = [names, ...this.#unknownTokens].join(' ').trim();
    // A missing attribute means the initial state. If that has flags, "no flags" needs an empty one.
    const text = names || this.#schema.initial ? names : null;
    if (text === this.#text) return;
    this.#text = text;
    if (text === null) this.#element.removeAttribute('state');
    else this.#element.setAttribute('state', text);
  }
}
