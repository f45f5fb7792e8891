/**
 * The selector of `within()`. It is `querySelectorAll` with one addition: a selector may end in
 * `::slotted()`, which the platform only supports in stylesheets. An invalid selector throws when
 * the query is created, not when it first runs.
 */
import { split, textOf, tokenize, type Token } from '../../css/tokens.js';
import { shadowRootOf } from '../../dom/shadow-root.js';

/** Any pseudo-class but `:not()`, `:is()` and `:where()`. It may depend on any attribute. */
const STATEFUL_PSEUDO_CLASS = /:(?!not\(|is\(|where\(|:|slotted)/;

/** `::slotted(` is four tokens: two colons, the name and the bracket. */
const SLOTTED_TOKENS = 4;

/** Finds elements in a host's shadow root, or among its descendants if it has none. */
export class Query {
  /** The selectors that `querySelectorAll` can answer, as one list. */
  readonly #plain: string;
  /** For each selector that ends in `::slotted()`: one for the slot, and one for its elements. */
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
          textOf(tokens.slice(at + SLOTTED_TOKENS, -1)),
        ]);
      }
    }
    this.#plain = plain.join();
    try {
      const fragment = globalThis.document?.createDocumentFragment?.();
      for (const each of [...plain, ...this.#slotted.flat()]) fragment?.querySelector(each);
    } catch {
      throw new SyntaxError(`Bad selector "${selector}": use one that querySelector accepts.`);
    }
  }

  get hasSlotted(): boolean {
    return this.#slotted.length > 0;
  }

  get hasHost(): boolean {
    return this.#text.includes(':host');
  }

  /**
   * Whether the selector names an attribute, or has a pseudo-class that may depend on any. Class and
   * ID selectors do not count: this is asked of late reflections, and those two reflect at once.
   */
  mayDependOn(attribute: string): boolean {
    return this.#text.includes(attribute) || STATEFUL_PSEUDO_CLASS.test(this.#text);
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

  /** Every slotted element, matching or not. Empty if the query has no `::slotted()`. */
  slottedElements(host: Element): Element[] {
    return this.hasSlotted ? slottedIn(shadowRootOf(host) ?? host, 'slot') : [];
  }
}

const isSlotted = (tokens: Token[], at: number): boolean =>
  tokens.at(-1)!.text === ')' &&
  tokens
    .slice(at, at + SLOTTED_TOKENS)
    .map(({ name }) => name)
    .join('') === '::slotted(';

/**
 * The elements in some slots. As for `::slotted()`, that includes those forwarded from an outer
 * slot, but not a slot's own fallback content.
 */
const slottedIn = (root: ParentNode, slots: string): Element[] =>
  [...root.querySelectorAll<HTMLSlotElement>(slots)]
    .flatMap((slot) => slot.assignedElements({ flatten: true }))
    .filter((element) => !root.contains(element));
