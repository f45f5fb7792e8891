/**
 * Stops an observer whose work keeps triggering it from hanging the page. It counts the runs in one
 * task, and skips those over a limit. A burst of legitimate changes looks just like an endless loop
 * of microtasks, so skipped work is retried in a later task. Only a second overrun in a row is
 * reported as a loop.
 */

const LIMIT = 400;

/** Runs `work` on request, and calls `onLoop` if the requests never stop. */
export class LoopGuard {
  readonly #work: () => unknown;
  readonly #onLoop: () => void;
  #spent = 0;
  #retrying = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(work: () => unknown, onLoop: () => void) {
    this.#work = work;
    this.#onLoop = onLoop;
  }

  run(): void {
    if (this.#spent > LIMIT) return;
    this.spend(1);
    if (this.#spent <= LIMIT) this.#work();
  }

  /** Counts `cost` towards the limit of the current task. */
  spend(cost: number): void {
    const before = this.#spent;
    this.#spent += cost;
    if (before === 0 && cost > 0) this.#timer = setTimeout(() => this.#reset());
    // In a hidden tab the timer may be a minute late, and many tasks would then count as one.
    // Messages are not throttled, so one is sent when half the limit is spent.
    if (before < LIMIT / 2 && this.#spent >= LIMIT / 2 && globalThis.MessageChannel) {
      this.#resetByMessage();
    }
  }

  #resetByMessage(): void {
    const timer = this.#timer;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      // If the timer came first, the count now belongs to a later task.
      if (this.#timer === timer) this.#reset();
    };
    port2.postMessage(null);
  }

  #reset(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const overran = this.#spent > LIMIT;
    const looped = overran && this.#retrying;
    this.#spent = 0;
    this.#retrying = overran && !looped;
    if (looped) this.#onLoop();
    else if (overran) this.run();
  }
}
