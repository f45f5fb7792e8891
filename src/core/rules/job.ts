/**
 * A part describes what to do, and a job does it on one target. There are two kinds. An effect job
 * starts and stops a side effect, such as a function with its undo, or a listener. A value job
 * competes with others for one place, so the runner takes it through several steps.
 *
 * The runner calls these methods in every update that involves jobs, whether or not the job is new.
 * So each has to be safe to call again.
 */
import type { OnError } from '../../support/report.js';
import type { Lifecycle } from './lifecycle.js';

/** Where a job stands in the cascade. It names no element, so a claim keeps none alive by it. */
export interface CascadePosition {
  /** Ranks from different runners cannot be compared. */
  runnerId: number | undefined;
  /** The higher rank wins. There is none while the job is not in a cascade. */
  rank: number | undefined;
}

export const createPosition = (): CascadePosition => ({ runnerId: undefined, rank: undefined });

/** Whether `a` beats `b` by the order of a cascade that both belong to. */
export function ranksAbove(a: CascadePosition, b: CascadePosition): boolean {
  if (a.runnerId !== b.runnerId || a.rank === undefined) return false;
  return b.rank === undefined || a.rank > b.rank;
}

/** What a job works for: a controller, a Lit directive, a direct call, or a match of `within`. */
export interface JobOwner {
  requestUpdate(): void;
  /** For a match: whether it has been removed, though the next update has yet to notice. */
  hasLeft?(): boolean;
}

/** Tells whether a target's values may have been copied from a decorated element. */
export type IsClone = (target: object) => boolean;

export type Job = EffectJob | ValueJob;

export abstract class EffectJob {
  readonly position = createPosition();
  #isRunning = false;

  get kind(): 'effect' {
    return 'effect';
  }

  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Whether it is stopped and started again on each transition, as a plain function is. */
  get repeats(): boolean {
    return false;
  }

  /** Whether its next `start` or `stop` runs a user's code, which may write over a value. */
  get mayOverwrite(): boolean {
    return false;
  }

  start(position: CascadePosition): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.run(position);
  }

  stop(): void {
    if (!this.#isRunning) return;
    this.#isRunning = false;
    this.revert();
  }

  protected abstract run(position: CascadePosition): void;

  protected abstract revert(): void;
}

/** The methods are in the order in which an update calls them. */
export interface ValueJob {
  readonly kind: 'value';
  readonly position: CascadePosition;
  /** Handles the writes that its observer has recorded, but not yet reported. */
  flush(): void;
  /** Notes whether its value is in place, before a user's code can write over it. */
  guard(): void;
  /** Puts back a guarded value that an undo has written over. */
  recover(): void;
  /** Gives up its value, without writing. */
  withdraw(): void;
  /** Works out its value and saves what is there, without writing. */
  claim(position: CascadePosition, isClone?: IsClone): void;
  /** After `withdraw`, writes the next value in the cascade, or else the saved one. */
  restore(onError: OnError): void;
  /** Writes its value if that is new, or if a function has written over it. */
  start(): void;
}

/** Stands for several jobs, such as one for each match of `within`. */
export interface CompositeJob {
  readonly kind: 'composite';
  /** Appends its jobs in cascade order. Unless it may `search`, they are the same as last time. */
  collectJobs(jobs: Job[], lifecycle: Lifecycle, search: boolean): void;
}

/** Appends a job, or the members of a composite one. */
export function collect(
  job: Job | CompositeJob,
  jobs: Job[],
  lifecycle: Lifecycle,
  search: boolean,
): void {
  if (job.kind === 'composite') job.collectJobs(jobs, lifecycle, search);
  else jobs.push(job);
}
