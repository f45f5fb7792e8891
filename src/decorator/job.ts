import type { OnError } from '../support/report.js';
import type { Phase } from './phase.js';

/** A place in one cascade. It names no element, so a value that outlives one keeps none alive. */
export interface CascadePosition {
  cascade?: object;
  /** Higher ranks win. It is -1 once its job has ended. */
  rank: number;
}

/** Whether `a` beats `b` by the order of a cascade that both belong to. */
export const ranksAbove = (a: CascadePosition, b: CascadePosition): boolean =>
  a.cascade === b.cascade && a.rank > b.rank;

/** Tells whether what a target holds may have been copied from a decorated element. */
export type IsClone = (target: object) => boolean;

/**
 * One part at work on one target. The methods are in the order of a transition, and each does
 * nothing where it has been done.
 */
export abstract class Job<T = object, P = object> {
  readonly position: CascadePosition = { cascade: undefined, rank: -1 };
  /** For a user's function: it may write over a value. */
  declare readonly writes?: boolean;
  /** For a plain function: it runs again on each transition. */
  declare readonly repeats?: boolean;
  declare running?: boolean;
  declare protected readonly target: T;
  declare protected readonly part: P;

  constructor(target: T, part: P) {
    this.target = target;
    this.part = part;
  }

  /** Takes up what its observer has yet to tell. */
  flush?(): void;
  /** Lists itself, and any jobs inside it. Only with `search` may those be others than before. */
  addTo?(jobs: Job[], phase: Phase, search: boolean): void;
  /** If its value is in `place`, or in any, and an edit has written it: moves it into a cell. */
  takeOver?(place?: string): void;
  /** Notes that its value is in place, before a function can write over it. */
  guard?(): void;
  /** Undoes a function. */
  stop?(): void;
  /** Puts back a guarded value that an undo wrote over. */
  recover?(): void;
  /** Gives up its value, without writing. */
  withdraw?(): void;
  /** Asks for its value, and saves what is there, without writing. */
  claim?(position: CascadePosition, isClone?: IsClone): void;
  /** Once withdrawn, falls back to the next value or to the saved one. */
  restore?(fail: OnError): void;
  /** Runs a function, or writes a value that is new or that a function wrote over. */
  start?(position: CascadePosition): void;
}
