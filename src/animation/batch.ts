import { adopt, createSheet, drop } from '../dom/adopted-sheets.js';
import type { MaybeLit } from '../dom/element.js';
import { shadowRootOf } from '../dom/shadow-root.js';
import { attempt } from '../support/report.js';
import { getOrCreate, shared } from '../support/shared.js';
import { keepAlive } from './keep-alive.js';
import { registeredProperties } from './registered.js';
import { INSTANT, transitionCss, type Timing } from './timing.js';
import { flushEarlierChanges, takeTransitions, type TreeScope } from './transitions.js';

const counter = /* @__PURE__ */ shared('batches', () => ({ next: 0 }));

const PSEUDOS = ['', '::before', '::after', '::backdrop', '::details-content'];

/** Enough for any tree of components, and an end to one that renders for ever. */
const MAX_RENDERS = 100;

/**
 * Changes that are tweened together. The browser does the tweening: from just before an element
 * changes until its transitions have begun, a temporary sheet gives it `transition: all`.
 */
export class Batch {
  readonly #timing: Timing;
  /** For that long, singles out an element among those of its own tree. */
  readonly #marker = `data-decorable-tween-${counter().next++}`;
  readonly #sheets = new Map<Document, CSSStyleSheet | undefined>();
  readonly #registered: string[] = [];
  readonly #elements = new Set<MaybeLit>();
  /** Those that were to render in any case, and so may be in the middle of it. */
  readonly #rendering = new Set<MaybeLit>();
  readonly #trees = new Set<TreeScope>();
  readonly #adopted = new Map<TreeScope, CSSStyleSheet>();

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  /** Call before `element` changes. */
  add(element: MaybeLit, isContent = false): void {
    if (!element.isConnected || this.#elements.has(element)) return;
    const document = element.ownerDocument;
    const sheet = getOrCreate(this.#sheets, document, () => this.#createSheet(document));
    if (!sheet) return;
    this.#elements.add(element);
    if (element.isUpdatePending && element.hasUpdated && !isContent) this.#rendering.add(element);

    const [tree, root] = [element.getRootNode() as TreeScope, shadowRootOf(element)];
    this.#trees.add(tree);
    if (root) this.#adopt(root, sheet);
    if (!isContent && (!root || element.firstElementChild)) {
      element.setAttribute(this.#marker, '');
      this.#adopt(tree, sheet);
    }
    const content = [
      ...(root?.querySelectorAll('*') ?? []),
      ...(isContent ? [] : element.querySelectorAll('*')),
    ];
    for (const inner of content as MaybeLit[]) {
      if (shadowRootOf(inner) || inner.performUpdate) this.add(inner, true);
    }
  }

  /** Starts the transitions. Gives whether they all ran to their end. */
  async play(): Promise<boolean> {
    const rendering = [...this.#rendering].filter((each) => each.isUpdatePending);
    if (rendering.length) await Promise.allSettled(rendering.map((each) => each.updateComplete));
    this.#render();

    const isInside = (node: Node | null | undefined): boolean =>
      !!node &&
      (this.#elements.has(node as MaybeLit) ||
        isInside(node.parentNode ?? (node as ShadowRoot).host));
    const transitions = takeTransitions(this.#trees, isInside, this.#timing);
    if (!transitions.length) {
      this.clear();
      return true;
    }
    const release = keepAlive(transitions, transitionCss(INSTANT, this.#registered));
    this.clear();
    // Firefox starts transitions on what only inherits a moving value, and drops them at this flush.
    const running = transitions.filter(({ playState }) => playState !== 'idle');
    const finished = await this.#outcomeOf(running);
    release();
    return finished;
  }

  clear(): void {
    for (const [tree, sheet] of this.#adopted) drop(tree, sheet);
    for (const element of this.#elements) element.removeAttribute(this.#marker);
  }

  #createSheet(document: Document): CSSStyleSheet | undefined {
    if (!document.getAnimations || !document.defaultView || !document.adoptedStyleSheets) return;
    flushEarlierChanges(document);
    this.#registered.push(...registeredProperties(document));
    const marked = `[${this.#marker}]`;
    const declarations = transitionCss(this.#timing, this.#registered);
    // A rule for each, since one that an engine does not know would take the others with it.
    const rules = PSEUDOS.map((pseudo) => {
      const selectors = [':host', ':host *', '::slotted(*)', marked, `${marked} *`];
      return `${selectors.map((each) => each + pseudo).join()}{${declarations}}`;
    });
    return createSheet(document, rules.join(''));
  }

  #adopt(tree: TreeScope, sheet: CSSStyleSheet): void {
    if (!this.#adopted.has(tree)) adopt(tree, sheet);
    this.#adopted.set(tree, sheet);
    this.#trees.add(tree);
  }

  /** Has Lit render now what the change has asked of it, so that it is part of the tween. */
  #render(): void {
    for (let pass = 0; pass < MAX_RENDERS; pass++) {
      const pending = [...this.#elements].filter((each) => each.isUpdatePending && each.hasUpdated);
      if (!pending.length) return;
      for (const element of pending) attempt(() => element.performUpdate?.());
    }
  }

  async #outcomeOf(transitions: CSSTransition[]): Promise<boolean> {
    const ended = new AbortController();
    // Nothing settles in an iframe that has been removed.
    const unloaded = new Promise<false>((resolve) => {
      for (const { defaultView } of this.#sheets.keys()) {
        if (!defaultView) resolve(false);
        defaultView?.addEventListener('pagehide', () => resolve(false), { signal: ended.signal });
      }
    });
    const results = await Promise.race([
      unloaded,
      Promise.allSettled(transitions.map(({ finished }) => finished)),
    ]);
    ended.abort();
    return results && results.every(({ status }) => status === 'fulfilled');
  }
}
