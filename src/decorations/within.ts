import { ensure } from '../shared.js';
import type { Job } from '../stage/job.js';
import { rootOf } from '../stage/root.js';
import { stepsOf, type Step } from '../stage/step.js';
import { builtIn, type BuiltIn, type Decoration } from './decoration.js';

/** Follows the matches of a selector in one element. */
class Search {
  readonly #host: Element;
  readonly #selector: string;
  readonly #steps: Step[];
  #matches = new Map<Element, Step[]>();
  #unchecked: Element[] = [];
  /** Matches that their own decorations may have stopped from matching. Undoing those would loop. */
  readonly #pinned = new WeakSet<Element>();
  #observer?: MutationObserver;

  constructor(host: Element, selector: string, steps: Step[]) {
    this.#host = host;
    this.#selector = selector;
    this.#steps = steps;
  }

  get #root(): Element | ShadowRoot {
    return rootOf(this.#host) ?? this.#host;
  }

  watch(changed: () => void): () => void {
    const { MutationObserver } = this.#host.ownerDocument.defaultView ?? globalThis;
    const observer = (this.#observer = new MutationObserver(changed));
    this.#observe();
    return () => {
      observer.disconnect();
      this.#observer = undefined;
    };
  }

  expand(): Step[] {
    // A shadow root may have been attached since.
    this.#observe();
    const earlier = this.#matches;
    const kept = [...earlier.keys()].filter(
      (match) => this.#pinned.has(match) && this.#root.contains(match),
    );
    this.#matches = new Map();
    for (const target of [...this.#find(), ...kept]) {
      if (!earlier.has(target)) {
        this.#pinned.add(target);
        this.#unchecked.push(target);
      }
      this.#matches.set(
        target,
        earlier.get(target) ?? this.#steps.map((step) => ({ ...step, target })),
      );
    }
    const steps = [...this.#matches.values()].flat();
    return this.#unchecked.length ? [...steps, { run: () => this.#unpin() }] : steps;
  }

  #unpin(): void {
    const matching = this.#find();
    for (const match of this.#unchecked.splice(0)) {
      if (matching.has(match)) this.#pinned.delete(match);
    }
  }

  #find(): Set<Element> {
    return new Set(this.#root.querySelectorAll(this.#selector));
  }

  #observe(): void {
    this.#observer?.observe(this.#root, { subtree: true, childList: true, attributes: true });
  }
}

/**
 * Decorates each match of `selector`, now or later, in the target's shadow root, or among its
 * descendants if it has none.
 */
export function within<T extends Element = HTMLElement>(
  selector: string,
  ...decorations: Decoration<T>[]
): BuiltIn<Element> {
  try {
    globalThis.document?.createDocumentFragment?.().querySelector(selector);
  } catch {
    throw new SyntaxError(`Bad selector "${selector}": use one that querySelector takes.`);
  }
  const steps = stepsOf(decorations);
  const searches = new WeakMap<Job, Search>();
  const searchOf = (host: Element, job: Job): Search =>
    ensure(searches, job, () => new Search(host, selector, steps));

  return builtIn<Element>({
    lasts: true,
    run: (host, job) => searchOf(host, job).watch(() => job.stage.refresh()),
    expand: (host, job) => searchOf(host, job).expand(),
  });
}
