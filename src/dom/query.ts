import { split, textOf, tokenize, type Token } from '../css/tokens.js';
import { shadowRootOf } from './shadow-root.js';

/** Finds elements in a host's shadow root, or among its descendants if it has none. */
export class Query {
  /** The selectors that `querySelectorAll` can answer, as one list. */
  readonly #plain: string;
  /** For each that ends in `::slotted()`: a selector for the slot, and one for what is in it. */
  readonly #slotted: [string, string][] = [];

  readonly #text: string;

  constructor(selector: string) {
    this.#text = String(selector).toLowerCase();
    const plain: string[] = [];
    for (const tokens of split(tokenize(String(selector)).tokens, ',')) {
      const at = tokens.findIndex((_, index) => isSlotted(tokens, index));
      if (at < 0) plain.push(textOf(tokens));
      else {
        this.#slotted.push([
          `${textOf(tokens.slice(0, at))}:is(slot)`,
          textOf(tokens.slice(at + 4, -1)),
        ]);
      }
    }
    this.#plain = plain.join();
    try {
      const fragment = globalThis.document?.createDocumentFragment?.();
      for (const each of [...plain, ...this.#slotted.flat()]) fragment?.querySelector(each);
    } catch {
      throw new SyntaxError(`Bad selector "${selector}": use one that querySelector takes.`);
    }
  }

  get hasSlotted(): boolean {
    return this.#slotted.length > 0;
  }

  get hasHost(): boolean {
    return this.#text.includes(':host');
  }

  /** Whether an attribute may decide a match: by its name, or through a pseudo-class. */
  mayDependOn(attribute: string): boolean {
    return this.#text.includes(attribute) || /:(?!not\(|is\(|where\(|:|slotted)/.test(this.#text);
  }

  find(host: Element): Set<Element> {
    const root = shadowRootOf(host) ?? host;
    const found = new Set(this.#plain ? root.querySelectorAll(this.#plain) : []);
    for (const [slots, selector] of this.#slotted) {
      for (const element of slottedIn(root, slots)) {
        if (element.matches(selector)) found.add(element);
      }
    }
    return found;
  }

  /** All that is slotted, if it could match. */
  candidates(host: Element): Element[] {
    return this.hasSlotted ? slottedIn(shadowRootOf(host) ?? host, 'slot') : [];
  }
}

const isSlotted = (tokens: Token[], at: number): boolean =>
  tokens.at(-1)!.text === ')' &&
  tokens
    .slice(at, at + 4)
    .map(({ name }) => name)
    .join('') === '::slotted(';

/** As in CSS, what is passed on from an outer slot counts, and a slot's own fallback does not. */
const slottedIn = (root: ParentNode, slots: string): Element[] =>
  [...root.querySelectorAll<HTMLSlotElement>(slots)]
    .flatMap((slot) => slot.assignedElements({ flatten: true }))
    .filter((element) => !root.contains(element));
