/**
 * The jobs of one `within` on one host: one for each of its parts on each element that matches.
 * An observer requests an update whenever the matches may have changed.
 *
 * A decoration can make its own target stop matching, as `attrs({ hidden: true })` does for
 * `:not([hidden])`. Reverting it would start an endless loop, so such a match is retained.
 */
import { FunctionJob } from '../../core/rules/function-job.js';
import {
  collect,
  EffectJob,
  type Job,
  type CompositeJob,
  type JobOwner,
} from '../../core/rules/job.js';
import { meets, type Lifecycle } from '../../core/rules/lifecycle.js';
import { propertiesOf, type Part } from '../../core/rules/part.js';
import { windowOf, type MaybeLit } from '../../dom/element.js';
import type { Query } from './query.js';
import { reflects } from '../../dom/reflection.js';
import { awaitRoot, shadowRootOf } from '../../dom/shadow-root.js';
import { LoopGuard } from '../../support/loop-guard.js';
import { report } from '../../support/report.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true };
const NEVER_SETTLES =
  'Stopped a within() that never settles: look for one that changes its matches.';

/** A loop that adds several matches for each would fill the heap, so new matches count as runs. */
const MATCHES_PER_RUN = 50;

/** Calls back in every update, when its turn in the cascade comes. */
class Checkpoint extends EffectJob {
  readonly #callback: () => void;

  constructor(callback: () => void) {
    super();
    this.#callback = callback;
  }

  protected run(): void {
    // The runner skips a job that is running, so this stops at once to be run in the next update too.
    this.stop();
    this.#callback();
  }

  protected revert(): void {}
}

export class Matches implements CompositeJob {
  readonly kind = 'composite';
  readonly #host: Element;
  readonly #query: Query;
  readonly #parts: readonly Part[];
  readonly #owner: JobOwner;
  readonly #observing = new FunctionJob(this, () => this.#startObserving(), { isPersistent: true });
  readonly #afterMatches = new Checkpoint(() => this.#checkNewMatches());

  /** For each match, the job of each part. */
  #matches = new Map<Element, (Job | CompositeJob)[]>();
  /** The parent that each slotted element had at the last search. It is unset before the first. */
  #slottedParents?: Map<Element, Node | null>;
  /** The matches that have yet to be decorated, and whether a Lit update was pending on each. */
  readonly #newMatches = new Map<Element, boolean>();
  /** The matches that may have stopped matching because of their own decorations. */
  readonly #retained = new WeakSet<Element>();
  /** The matches that have reflected one of our properties to an attribute since the last search. */
  readonly #reflected = new Set<Element>();
  #observer?: MutationObserver;
  #loopGuard?: LoopGuard;

  constructor(host: Element, query: Query, parts: readonly Part[], owner: JobOwner) {
    this.#host = host;
    this.#query = query;
    this.#parts = parts;
    this.#owner = owner;
  }

  collectJobs(jobs: Job[], lifecycle: Lifecycle, search: boolean): void {
    if (search || !this.#slottedParents) this.#search();
    if (meets(lifecycle, 'render')) jobs.push(this.#observing);
    for (const jobsOfMatch of this.#matches.values()) {
      jobsOfMatch.forEach((job, index) => {
        if (meets(lifecycle, this.#parts[index]!.requires)) collect(job, jobs, lifecycle, search);
      });
    }
    jobs.push(this.#afterMatches);
  }

  #search(): void {
    const previous = this.#matches;
    const found = this.#query.find(this.#host);
    const slotted = new Set(this.#query.slottedElements(this.#host));
    if (this.#observer) this.#noteReflections(this.#observer.takeRecords());

    for (const match of previous.keys()) {
      if (found.has(match)) continue;
      if (this.#reflected.has(match)) this.#retained.add(match);
      const isInside = slotted.has(match) || this.#scope().contains(match);
      if (isInside && this.#retained.has(match)) found.add(match);
    }
    this.#reflected.clear();
    this.#slottedParents = new Map([...slotted].map((each) => [each, each.parentNode]));
    this.#matches = new Map(
      [...found].map((match) => [match, previous.get(match) ?? this.#addMatch(match)]),
    );
    if (previous.size) this.#loopGuard?.spend(Math.floor(this.#newMatches.size / MATCHES_PER_RUN));
    this.#observe(slotted);
  }

  /** A new match is retained until it has been seen to match with its decorations on. */
  #addMatch(match: Element): (Job | CompositeJob)[] {
    this.#retained.add(match);
    this.#newMatches.set(match, !!(match as MaybeLit).isUpdatePending);
    const owner = {
      requestUpdate: () => this.#owner.requestUpdate(),
      hasLeft: () => this.#hasLeft(match),
    };
    return this.#parts.map((part) => part.createJob(match, owner));
  }

  /** Runs once the new matches have been decorated, and stops retaining those that still match. */
  #checkNewMatches(): void {
    if (!this.#newMatches.size) return;
    const rendering: MaybeLit[] = [];
    const matching = this.#query.find(this.#host);
    const runsFunctions = this.#parts.some(({ kind }) => kind === 'function');
    for (const [match, wasPending] of this.#newMatches as Map<MaybeLit, boolean>) {
      // If a function has set a property, Lit will reflect that only when it renders.
      if (runsFunctions && match.isUpdatePending && !wasPending) rendering.push(match);
      else if (matching.has(match)) this.#retained.delete(match);
    }
    this.#newMatches.clear();
    // These writes have just been checked, so they must not be taken for late reflections.
    if (this.#observer?.takeRecords().length) queueMicrotask(() => this.#loopGuard!.run());
    if (!rendering.length) return;
    void Promise.allSettled(rendering.map((match) => match.updateComplete)).then(() => {
      const stillMatching = this.#query.find(this.#host);
      for (const match of rendering) if (stillMatching.has(match)) this.#retained.delete(match);
    });
  }

  #scope(): Element | ShadowRoot {
    return shadowRootOf(this.#host) ?? this.#host;
  }

  #hasLeft(match: Element): boolean {
    if (this.#owner.hasLeft?.()) return true;
    if (this.#slottedParents?.get(match) === match.parentNode) return false;
    return !this.#scope().contains(match);
  }

  /** Returns a function that stops it again. */
  #startObserving(): () => void {
    const host = this.#host;
    const loopGuard = (this.#loopGuard ??= new LoopGuard(
      () => this.#observer && this.#owner.requestUpdate(),
      () => report(new Error(NEVER_SETTLES)),
    ));
    const changed = (): void => loopGuard.run();
    const observer = new (windowOf(host).MutationObserver)((records) => {
      this.#noteReflections(records);
      changed();
    });
    this.#observer = observer;

    let root = shadowRootOf(host);
    const listenToSlots = (): void => {
      if (this.#query.hasSlotted) root?.addEventListener('slotchange', changed);
    };
    const stopWaiting = root
      ? undefined
      : awaitRoot(host, () => {
          root = shadowRootOf(host);
          if (root) stopWaiting!();
          listenToSlots();
          // The caller of `attachShadow` has yet to fill the root.
          queueMicrotask(changed);
        });
    listenToSlots();
    this.#observe(this.#query.slottedElements(host));
    return () => {
      observer.disconnect();
      stopWaiting?.();
      root?.removeEventListener('slotchange', changed);
      this.#observer = undefined;
    };
  }

  #observe(slotted: Iterable<Element>): void {
    const observer = this.#observer;
    if (!observer) return;
    if (this.#query.hasHost) observer.observe(this.#host, { attributes: true });
    observer.observe(this.#scope(), EVERYTHING);
    for (const element of slotted) observer.observe(element, { attributes: true });
  }

  /** A component may reflect a property at any later time, so only the name shows that it is ours. */
  #noteReflections(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (!attributeName || !this.#matches.has(target as Element)) continue;
      if (!this.#query.mayDependOn(attributeName)) continue;
      const properties = this.#parts.flatMap(propertiesOf);
      if (properties.some((property) => reflects(attributeName, property))) {
        this.#reflected.add(target as Element);
      }
    }
  }
}
