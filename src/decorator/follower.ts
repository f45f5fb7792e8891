import { report } from '../support/report.js';
import type { DeclaredSource, SourceFunction } from '../state/source.js';

/** Whose state a source is part of. */
interface Summed {
  readonly target: object;
  sum(): void;
}

/** One source at work on one element. */
export interface Follower {
  /** The flags that it says are on. */
  read(): number;
  /** At the end of the mixin's constructor. */
  construct?(): void;
  connect?(): void;
  disconnect?(): void;
  attributeChanged?(name: string): void;
  /** On a server, puts what it knows into the markup. */
  prerender?(): void;
  /** Takes a change to its flags, if it has a property. Gives the bits that it has dealt with. */
  edit?(off: number, on: number): number;
  /** Sees the sum, and gives whether that has made it turn off. */
  yieldsTo?(state: number): boolean;
}

/** Follows a source that is a function. */
class FunctionFollower implements Follower {
  readonly #subject: Summed;
  #bits = 0;
  readonly #run: SourceFunction<never>;
  readonly #mask: number;
  /** Of the run that is under way. What an earlier one calls is ignored. */
  #set?: (on: unknown) => void;
  #undo: unknown;

  constructor(subject: Summed, mask: number, run: SourceFunction<never>) {
    this.#subject = subject;
    this.#mask = mask;
    this.#run = run;
  }

  read(): number {
    return this.#bits;
  }

  connect(): void {
    if (this.#set) return;
    const set = (this.#set = (on): void => {
      if (this.#set !== set) return;
      this.#bits = on ? this.#mask : 0;
      this.#subject.sum();
    });
    const run = this.#run;
    try {
      this.#undo = run(this.#subject.target as never, set);
    } catch (error) {
      report(error);
    }
  }

  disconnect(): void {
    const undo = this.#undo;
    this.#set = this.#undo = undefined;
    this.#bits = 0;
    try {
      if (typeof undo === 'function') undo();
    } catch (error) {
      report(error);
    }
  }
}

export function follow(subject: Summed, declared: DeclaredSource): Follower {
  const { source, mask } = declared;
  if (typeof source === 'function') {
    return new FunctionFollower(subject, mask, source as SourceFunction<never>);
  }
  return source.follow(subject as never, declared as never) as Follower;
}
