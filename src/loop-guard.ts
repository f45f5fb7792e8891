const LIMIT = 400;

/**
 * Keeps work that an observer asks for from hanging the page. A burst of honest changes looks just
 * like a loop of microtasks, so work over the limit gets one more try, in a task of its own.
 */
export class LoopGuard {
  readonly #work: () => unknown;
  readonly #onLoop: () => void;
  #spent = 0;
  #retrying = false;

  constructor(work: () => unknown, onLoop: () => void) {
    this.#work = work;
    this.#onLoop = onLoop;
  }

  run(): void {
    if (this.#spent > LIMIT) return;
    this.spend(1);
    if (this.#spent <= LIMIT) this.#work();
  }

  /** Counts towards the limit of this task. */
  spend(cost: number): void {
    if (!this.#spent && cost) setTimeout(() => this.#reset());
    this.#spent += cost;
  }

  #reset(): void {
    const overran = this.#spent > LIMIT;
    const looped = overran && this.#retrying;
    this.#spent = 0;
    this.#retrying = overran && !looped;
    if (looped) this.#onLoop();
    else if (overran) this.run();
  }
}
