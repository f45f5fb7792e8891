/**
 * Animates a set of changes with the browser's own CSS transitions. Just before an element changes,
 * a temporary sheet gives it and its content `transition: all`. One style flush after the changes
 * starts the transitions, and `keepAlive` then takes over from that sheet.
 *
 * Every sheet and attribute that a batch adds is gone by the time its promise settles.
 */
import { adopt, createSheet, drop } from '../../dom/adopted-sheets.js';
import type { MaybeLit } from '../../dom/element.js';
import { shadowRootOf } from '../../dom/shadow-root.js';
import { attempt } from '../../support/report.js';
import { getOrCreate, shared } from '../../support/shared.js';
import { keepAlive } from './keep-alive.js';
import { registeredProperties } from './registered.js';
import { INSTANT, transitionCss, type Timing } from './timing.js';
import { flushEarlierChanges, takeTransitions, type TreeScope } from './transitions.js';

const counter = /* @__PURE__ */ shared('batches', () => ({ next: 0 }));

const PSEUDO_ELEMENTS = ['', '::before', '::after', '::backdrop', '::details-content'];

/** Bounds the flushing of Lit updates, in case an element requests one each time it renders. */
const MAX_UPDATE_PASSES = 100;

/** The changes that are animated together, with one timing. */
export class Batch {
  readonly #timing: Timing;
  /** The attribute by which the temporary sheet selects a changing element in its own tree. */
  readonly #marker = `data-decorable-tween-${counter().next++}`;
  readonly #sheets = new Map<Document, CSSStyleSheet | undefined>();
  readonly #registered: string[] = [];
  readonly #elements = new Set<MaybeLit>();
  /** The Lit elements that had an update pending before the change, which may be under way. */
  readonly #alreadyUpdating = new Set<MaybeLit>();
  readonly #trees = new Set<TreeScope>();
  readonly #adopted = new Map<TreeScope, CSSStyleSheet>();

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  /**
   * Call before `element` changes. With `isContent`, it is a component inside an element that
   * changes, so the outer tree's sheet covers it already and only its shadow root needs one.
   */
  add(element: MaybeLit, isContent = false): void {
    if (!element.isConnected || this.#elements.has(element)) return;
    const document = element.ownerDocument;
    const sheet = getOrCreate(this.#sheets, document, () => this.#createSheet(document));
    if (!sheet) return;
    this.#elements.add(element);
    if (element.isUpdatePending && element.hasUpdated && !isContent) {
      this.#alreadyUpdating.add(element);
    }

    const tree = element.getRootNode() as TreeScope;
    const root = shadowRootOf(element);
    this.#trees.add(tree);
    if (root) this.#adopt(root, sheet);
    // A shadow root's sheet reaches the host and its slotted children, but not their descendants.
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

  /** Starts the transitions. Resolves to whether they all ran to their end. */
  async play(): Promise<boolean> {
    const rendering = [...this.#alreadyUpdating].filter((each) => each.isUpdatePending);
    if (rendering.length) await Promise.allSettled(rendering.map((each) => each.updateComplete));
    this.#flushLitUpdates();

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
    // Firefox also starts transitions on elements that only inherit an animated value. It cancels
    // them in the style flush that reading `playState` causes, which is no interruption.
    const running = transitions.filter(({ playState }) => playState !== 'idle');
    const finished = await this.#outcomeOf(running);
    release();
    return finished;
  }

  /** Removes the temporary sheet and the marker attributes. */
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
    // Each pseudo-element has its own rule, since an unknown one invalidates its selector list.
    const rules = PSEUDO_ELEMENTS.map((pseudo) => {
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

  /** Performs the Lit updates that the changes have requested, so that those are animated too. */
  #flushLitUpdates(): void {
    for (let pass = 0; pass < MAX_UPDATE_PASSES; pass++) {
      const pending = [...this.#elements].filter((each) => each.isUpdatePending && each.hasUpdated);
      if (!pending.length) return;
      for (const element of pending) attempt(() => element.performUpdate?.());
    }
  }

  async #outcomeOf(transitions: CSSTransition[]): Promise<boolean> {
    const ended = new AbortController();
    // In an iframe that has been removed, a transition's `finished` promise never settles.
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
    return results !== false && results.every(({ status }) => status === 'fulfilled');
  }
}
