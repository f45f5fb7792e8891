import { shared } from '../support/shared.js';
import { Job, type Position } from './job.js';
import type { Decoration, Part } from './part.js';
import { RENDERED } from './phase.js';

/**
 * Where in a cascade the running function stands. A built-in that it calls takes that place, and
 * has no other way to learn it: a user's function passes on nothing but a target.
 */
export const caller = shared<{ position?: Position }>('caller', () => ({}));

/** A function at work on one target. */
export class FunctionJob extends Job {
  override readonly writes: boolean;
  override readonly repeats: boolean;
  override running = false;
  readonly #run: () => unknown;
  #undo: unknown;

  constructor(run: () => unknown, writes = false, repeats = false) {
    super();
    this.#run = run;
    this.writes = writes;
    this.repeats = repeats;
  }

  override stop(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.running = false;
    if (typeof undo === 'function') undo();
  }

  override start(position: Position): void {
    if (this.running) return;
    const outer = caller().position;
    this.running = true;
    caller().position = position;
    try {
      this.#undo = this.#run();
    } finally {
      caller().position = outer;
    }
  }
}

/** A function as a part. It runs again on each transition, unless the part `lasts`. */
export const functionPart = (run: Decoration<never>, lasts: boolean): Part => ({
  kind: 'function',
  phase: RENDERED,
  lasts,
  writes: true,
  createJob(target) {
    return new FunctionJob(() => run(target), true, !this.lasts);
  },
});
