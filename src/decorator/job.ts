/** A place in one cascade. It names no element, so a value that outlives one keeps none alive. */
export interface Position {
  readonly cascade: object;
  /** Higher ranks win. It is -1 once its job has ended. */
  rank: number;
}

export type OnError = (error: unknown) => void;

/** What a job knows of the runner that it works for. */
export interface Owner {
  readonly cascade: object;
  /** Asks for the jobs to be listed again. */
  refresh(): void;
}

/** One part at work on one target. */
export type Job = ValuesJob | FunctionJob;

/** A job, or a group of them that may change from one update to the next. */
export interface JobSource {
  /** Functions run only while `connected`. Values are held either way. */
  addTo(jobs: Job[], connected: boolean, fail: OnError): void;
}

export interface FunctionJob extends JobSource {
  readonly kind: 'function';
  readonly position: Position;
  readonly lasts: boolean;
  /** Whether it may write over a value, as any of a user's may. */
  readonly writes: boolean;
  readonly running: boolean;
  start(position: Position, fail: OnError): void;
  stop(fail: OnError): void;
}

/** Tells whether what a target holds may have been copied from a decorated element. */
export type IsClone = (target: object) => boolean;

/** The methods are in the order of a transition, and each does nothing where it has been done. */
export interface ValuesJob {
  readonly kind: 'values';
  readonly position: Position;
  /** Notes which values are in place, before a function can write over them. */
  guard?(): void;
  /** Puts back the guarded values that an undo wrote over. */
  recover?(fail: OnError): void;
  /** Gives up its values, without writing. */
  withdraw?(): void;
  /** Asks for its values, and saves what is there, without writing. */
  claim?(position: Position, fail: OnError, isClone?: IsClone): void;
  /** Takes it that its values were written earlier, by a shortcut. */
  assumeWritten?(): void;
  /** Once withdrawn, falls back to the next values or to the saved ones. */
  restore?(fail: OnError): void;
  /** Writes its new values, and the guarded ones that a function wrote over. */
  write(fail: OnError): void;
}
