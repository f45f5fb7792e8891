import { shared } from '../support/shared.js';
import type { FunctionJob, Job, OnError, Owner, Position } from './job.js';
import type { FunctionPart } from './part.js';

/**
 * Where in a cascade the running function stands. A built-in that it calls takes that place, and
 * has no other way to learn it: a user's function passes on nothing but a target.
 */
export const caller = shared<{ position?: Position }>('caller', () => ({}));

/** One function at work on one target. */
class Run implements FunctionJob {
  readonly kind = 'function';
  readonly position: Position;
  readonly lasts: boolean;
  readonly writes: boolean;
  running = false;
  readonly #run: () => unknown;
  #undo: unknown;

  constructor(run: () => unknown, { cascade }: Owner, lasts: boolean, writes: boolean) {
    this.position = { cascade, rank: -1 };
    this.lasts = lasts;
    this.writes = writes;
    this.#run = run;
  }

  addTo(jobs: Job[], connected: boolean): void {
    if (connected) jobs.push(this);
  }

  start(position: Position, fail: OnError): void {
    const run = this.#run;
    const outer = caller().position;
    this.running = true;
    caller().position = position;
    try {
      this.#undo = run();
    } catch (error) {
      fail(error);
    } finally {
      caller().position = outer;
    }
  }

  stop(fail: OnError): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.running = false;
    try {
      if (typeof undo === 'function') undo();
    } catch (error) {
      fail(error);
    }
  }
}

/** A function as a part. It runs again on each transition, unless it `lasts`. */
export const functionPart = (
  bind: FunctionPart['bind'],
  lasts: boolean,
  writes = true,
): FunctionPart => ({
  kind: 'function',
  bind,
  lasts,
  writes,
  createJob: (target, owner) => new Run(bind(target as never), owner, lasts, writes),
});
