import { adopt, createSheet, drop } from '../dom/adopted-sheets.js';
import { ensure, shared } from '../shared.js';
import { rootOf } from '../dom/shadow-root.js';
import { takeTransitions } from './transitions.js';

type Scope = Document | ShadowRoot;

const counter = shared('batches', () => ({ next: 0 }));

const flushStyle = (document: Document): unknown => document.getAnimations();

/**
 * The changes between two style flushes. The browser does the tweening: each element that is
 * about to change is given `transition: all` from a temporary sheet.
 */
export class Batch {
  readonly #timing: string;
  /** Singles out an element that has no shadow root to hold the sheet. */
  readonly #marker = `data-decorable-tween-${counter().next++}`;
  readonly #sheets = new Map<Document, CSSStyleSheet | undefined>();
  readonly #adopted: [Scope, CSSStyleSheet][] = [];
  readonly #elements = new Set<Element>();

  constructor(timing: string) {
    this.#timing = timing;
  }

  /** Call before `element` changes. */
  add(element: Element): void {
    if (!element.isConnected || this.#elements.has(element)) return;
    const document = element.ownerDocument;
    if (!document.getAnimations) return;
    const sheet = ensure(this.#sheets, document, () => {
      // What has changed up to now is where the tween starts, not part of it.
      flushStyle(document);
      return createSheet(document, '');
    });
    if (!sheet) return;
    this.#elements.add(element);

    const root = rootOf(element);
    const scope = root ?? (element.getRootNode() as Scope);
    if (!root) element.setAttribute(this.#marker, '');
    adopt(scope, sheet);
    this.#adopted.push([scope, sheet]);
    for (const inner of (root ?? element).querySelectorAll('*')) if (rootOf(inner)) this.add(inner);
  }

  /** Starts the transitions. Gives whether they all ran to their end. */
  async play(): Promise<boolean> {
    this.#setTiming(this.#timing);
    for (const document of this.#sheets.keys()) flushStyle(document);
    // Dropping the sheet now would cancel all that the element's own `transition` does not list.
    this.#setTiming('0s');
    const transitions = takeTransitions(this.#elements);
    const results = await Promise.allSettled(transitions.map(({ finished }) => finished));
    this.clear();
    return results.every(({ status }) => status === 'fulfilled');
  }

  clear(): void {
    for (const [scope, sheet] of this.#adopted) drop(scope, sheet);
    for (const element of this.#elements) element.removeAttribute(this.#marker);
  }

  #setTiming(timing: string): void {
    const marked = `[${this.#marker}]`;
    const selectors = [':host', ':host *', '::slotted(*)', marked, `${marked} *`].flatMap(
      (each) => [each, `${each}::before`, `${each}::after`],
    );
    for (const sheet of this.#sheets.values()) {
      sheet?.replaceSync(`${selectors.join()}{transition:all ${timing}!important}`);
    }
  }
}
