import { shared } from '../shared.js';
import type { Claim } from './cell.js';
import type { Stage } from './stage.js';
import type { Step } from './step.js';

export interface Watcher {
  /** Told just before an object changes, and whether the change has to wait its turn. */
  watch(target: object, waits: boolean): void;
}

/** What is under way right now. */
export const current = shared<{
  /** The job whose function is running. A built-in that it calls takes its rank. */
  job?: Job;
  /** The innermost `animate` block that is running. */
  watcher?: Watcher;
}>('current', () => ({}));

/** One step at work on one target. */
export class Job {
  readonly stage: Stage;
  readonly step: Step;
  readonly target: object;
  rank = 0;
  running = false;
  claims: Claim[] = [];
  /** Whether its claims have yet to be written. */
  fresh = true;
  #undo: unknown;

  constructor(stage: Stage, step: Step) {
    this.stage = stage;
    this.step = step;
    this.target = step.target ?? stage.target;
  }

  start(): void {
    const outer = current().job;
    this.running = true;
    current().job = this;
    try {
      this.#undo = this.step.run!(this.target, this);
    } finally {
      current().job = outer;
    }
  }

  stop(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.running = false;
    if (typeof undo === 'function') undo();
  }
}
