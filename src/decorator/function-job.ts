import { shared } from '../support/shared.js';
import { Job, type CascadePosition } from './job.js';
import type { Decoration } from './part.js';

/**
 * Where in a cascade the running function stands. A built-in that it calls takes that place, and
 * has no other way to learn it: a user's function passes on nothing but a target.
 */
export const runningFunction = shared<{ position?: CascadePosition }>('caller', () => ({}));

interface FunctionPart {
  readonly run: Decoration<never>;
  readonly lasts: boolean;
  readonly writes: boolean;
}

/** A function at work on one target. It runs again on each transition, unless its part `lasts`. */
export class FunctionJob extends Job<object, FunctionPart> {
  override readonly writes = this.part.writes;
  override readonly repeats = !this.part.lasts;
  override running = false;
  #undo: unknown;

  override stop(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.running = false;
    if (typeof undo === 'function') undo();
  }

  override start(position: CascadePosition): void {
    if (this.running) return;
    const outer = runningFunction().position;
    this.running = true;
    runningFunction().position = position;
    try {
      const { run } = this.part;
      this.#undo = run(this.target as never);
    } finally {
      runningFunction().position = outer;
    }
  }
}
