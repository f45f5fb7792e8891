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

  /** Counts towards the limit of this task. */
  spend(cost: number): void {
    const before = this.#spent;
    this.#spent += cost;
    if (!before && cost) this.#timer = setTimeout(() => this.#reset());
    // A hidden tab's timer may be a minute late, and many tasks would then count as one.
    if (before < LIMIT / 2 && this.#spent >= LIMIT / 2 && globalThis.MessageChannel) {
      this.#resetByMessage();
    }
  }

  #resetByMessage(): void {
    const timer = this.#timer;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      if (this.#timer === timer) this.#reset();
    };
    port2.postMessage(null);
  }

  #reset(): void {
    this.#timer = void clearTimeout(this.#timer);
    const overran = this.#spent > LIMIT;
    const looped = overran && this.#retrying;
    this.#spent = 0;
    this.#retrying = overran && !looped;
    if (looped) this.#onLoop();
    else if (overran) this.run();
  }
}
