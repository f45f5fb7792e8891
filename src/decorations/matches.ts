import { FunctionJob } from '../decorator/function-job.js';
import { Job } from '../decorator/job.js';
import { createJob, type Part } from '../decorator/part.js';
import { RENDERED, type Phase } from '../decorator/phase.js';
import { windowOf, type MaybeLit } from '../dom/element.js';
import type { Query } from '../dom/query.js';
import { reflects } from '../dom/reflection.js';
import { awaitRoot, shadowRootOf } from '../dom/shadow-root.js';
import { LoopGuard } from '../support/loop-guard.js';
import { report } from '../support/report.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true };

type Search = { readonly query: Query; readonly parts: readonly Part[] };

/**
 * Follows the matches of one `within` in one host, and lists a job for each part on each. It comes
 * after them as a job itself, to see what they have done.
 */
export class Matches extends Job<Element, Search> {
  readonly #owner: { refresh(): void };
  readonly #watching = new FunctionJob(this, {
    run: () => this.#watch(),
    lasts: true,
    writes: false,
  });
  #matches = new Map<Element, Job[]>();
  /** Those whose decorations have yet to be written, and whether each was waiting to render. */
  readonly #fresh = new Map<Element, boolean>();
  /** Those that their own decorations may have stopped from matching. Undoing them would loop. */
  readonly #kept = new WeakSet<Element>();
  /** Those with an attribute that has changed after a property that is held on them. */
  readonly #reflected = new Set<Element>();
  #observer?: MutationObserver;
  #guard?: LoopGuard;

  constructor(host: Element, search: Search, owner: { refresh(): void }) {
    super(host, search);
    this.#owner = owner;
  }

  override addTo(jobs: Job[], phase: Phase, search: boolean): void {
    if (search) this.#search();
    if (phase === RENDERED) jobs.push(this.#watching);
    for (const ofMatch of this.#matches.values()) {
      ofMatch.forEach((job, index) => {
        if (this.part.parts[index]!.phase > phase) return;
        if (job.addTo) job.addTo(jobs, phase, search);
        else jobs.push(job);
      });
    }
    jobs.push(this);
  }

  override start(): void {
    if (!this.#fresh.size) return;
    const rendering: MaybeLit[] = [];
    const matching = this.part.query.find(this.target);
    const runsFunctions = this.part.parts.some(({ kind }) => kind === 'function');
    for (const [match, wasPending] of this.#fresh as Map<MaybeLit, boolean>) {
      // A function has set a property, which Lit reflects when it renders.
      if (runsFunctions && match.isUpdatePending && !wasPending) rendering.push(match);
      else if (matching.has(match)) this.#kept.delete(match);
    }
    this.#fresh.clear();
    // These writes have just been checked, so they must not be taken for late reflections.
    if (this.#observer?.takeRecords().length) queueMicrotask(() => this.#guard!.run());
    if (!rendering.length) return;
    void Promise.allSettled(rendering.map((match) => match.updateComplete)).then(() => {
      const stillMatching = this.part.query.find(this.target);
      for (const match of rendering) if (stillMatching.has(match)) this.#kept.delete(match);
    });
  }

  #search(): void {
    const host = this.target;
    const earlier = this.#matches;
    const found = this.part.query.find(host);
    const slotted = new Set(this.part.query.candidates(host));
    if (this.#observer) this.#read(this.#observer.takeRecords());

    for (const match of earlier.keys()) {
      if (found.has(match)) continue;
      if (this.#reflected.has(match)) this.#kept.add(match);
      const isInside = slotted.has(match) || (shadowRootOf(host) ?? host).contains(match);
      if (isInside && this.#kept.has(match)) found.add(match);
    }
    this.#reflected.clear();
    this.#matches = new Map(
      [...found].map((match) => [match, earlier.get(match) ?? this.#add(match)]),
    );
    // A loop that adds several matches for each would fill the heap long before the limit.
    if (earlier.size) this.#guard?.spend(Math.floor(this.#fresh.size / 50));
    this.#observe(slotted);
  }

  #add(match: MaybeLit | Element): Job[] {
    this.#kept.add(match);
    this.#fresh.set(match, !!(match as MaybeLit).isUpdatePending);
    return this.part.parts.map((part) => createJob(part, match, this.#owner));
  }

  #watch(): () => void {
    const host = this.target;
    const refresh = (): void => this.#observer && this.#owner.refresh();
    const guard = (this.#guard ??= new LoopGuard(refresh, () =>
      report(
        new Error('Stopped a within() that never settles: look for one that changes its matches.'),
      ),
    ));
    const changed = (): void => guard.run();
    const observer = (this.#observer = new (windowOf(host).MutationObserver)((records) => {
      this.#read(records);
      changed();
    }));

    let root = shadowRootOf(host);
    const listen = (): void => {
      if (this.part.query.hasSlotted) root?.addEventListener('slotchange', changed);
    };
    const stopWaiting = root
      ? undefined
      : awaitRoot(host, () => {
          root = shadowRootOf(host);
          if (root) stopWaiting!();
          listen();
          // Later, when the caller has filled it.
          queueMicrotask(changed);
        });
    listen();
    this.#observe(this.part.query.candidates(host));
    return () => {
      observer.disconnect();
      stopWaiting?.();
      root?.removeEventListener('slotchange', changed);
      this.#observer = undefined;
    };
  }

  #observe(slotted: Iterable<Element>): void {
    const host = this.target;
    if (this.part.query.hasHost) this.#observer?.observe(host, { attributes: true });
    this.#observer?.observe(shadowRootOf(host) ?? host, EVERYTHING);
    for (const element of slotted) this.#observer?.observe(element, { attributes: true });
  }

  /** A component may reflect a property at any later time, so the name has to tell. */
  #read(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (!attributeName || !this.#matches.has(target as Element)) continue;
      if (!this.part.query.mayDependOn(attributeName)) continue;
      const isReflection = (part: Part): boolean =>
        !!part.properties?.some((property) => reflects(attributeName, property));
      if (this.part.parts.some(isReflection)) this.#reflected.add(target as Element);
    }
  }
}
