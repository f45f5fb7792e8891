/**
 * Runs the updates of one object one at a time. An update that is requested during another waits
 * for it, and runs before the outer call returns. A chain of updates that never ends is stopped.
 * During a batch no transition is requested, so that several changes make only one.
 */
import { animation } from '../../support/protocol.js';
import type { StateController } from './state-controller.js';

/** How many tasks in a row may each be queued by the one before. */
export const MAX_CHAIN = 100;
/** A loop whose tasks each queue several would take too long to get that deep, so this counts too. */
const MAX_QUEUING_TASKS = 10_000;

interface WaitingTask {
  readonly task: () => void;
  readonly key: unknown;
  /** The length of the chain of tasks that led to it. */
  readonly depth: number;
}

export class Queue {
  readonly #controller: StateController;
  #isRunning = false;
  #waiting?: WaitingTask[];
  #nextIndex = 0;
  #depth = 0;
  #isBatching = false;
  #afterBatch?: (() => void)[];

  constructor(controller: StateController) {
    this.#controller = controller;
  }

  get isRunning(): boolean {
    return this.#isRunning;
  }

  get isBatching(): boolean {
    return this.#isBatching;
  }

  /** Runs an update, which `animate` may tween. It is dropped if the last waiting one has its `key`. */
  run(task: () => void, key: unknown = task): void {
    animation().watcher?.watch(this.#controller.target, this.#isRunning);
    if (this.#isRunning) {
      const waiting = (this.#waiting ??= []);
      const isRepeat = waiting.length > this.#nextIndex && waiting.at(-1)!.key === key;
      if (!isRepeat) waiting.push({ task, key, depth: this.#depth + 1 });
      return;
    }
    this.#isRunning = true;
    try {
      task();
      if (this.#waiting) this.#drain(this.#waiting);
    } finally {
      this.#isRunning = false;
      this.#waiting = undefined;
      this.#nextIndex = this.#depth = 0;
    }
  }

  /** Runs `task` after the update that is under way. If there is none, it is an ordinary call. */
  whenIdle(task: () => void): void {
    if (this.#isRunning) this.run(task);
    else task();
  }

  /** Makes one transition of all that `change` does to the inputs. */
  batch(change: () => void): void {
    try {
      this.withoutTransitions(change);
    } finally {
      this.#controller.requestTransition();
    }
  }

  /** Runs `task` as a batch, and leaves it to the caller to request the transition. */
  withoutTransitions<T>(task: () => T): T {
    const wasBatching = this.#isBatching;
    this.#isBatching = true;
    try {
      return task();
    } finally {
      this.#isBatching = wasBatching;
    }
  }

  /** Runs `task` once every change so far has been applied, which may be at once. */
  whenSettled(task: () => void): void {
    if (this.#isBatching) (this.#afterBatch ??= []).push(task);
    else this.whenIdle(task);
  }

  /** Call once a transition has been requested. Releases the tasks that waited for a batch. */
  endBatch(): void {
    while (this.#afterBatch?.length) this.whenIdle(this.#afterBatch.shift()!);
  }

  #drain(waiting: WaitingTask[]): void {
    let queuingTasks = 0;
    while (this.#nextIndex < waiting.length) {
      const { task, depth } = waiting[this.#nextIndex++]!;
      if (depth > MAX_CHAIN || queuingTasks > MAX_QUEUING_TASKS) {
        return this.#controller.stopEndlessChain();
      }
      const { length } = waiting;
      this.#depth = depth;
      task();
      if (waiting.length > length) queuingTasks++;
    }
  }
}
