import { EffectJob } from '../../core/rules/job.js';
import type { MaybeLit } from '../../dom/element.js';
import { attempt } from '../../support/report.js';

/** A time in milliseconds, or a function of the target that returns one. */
export type Delay<T> = number | ((element: T) => number);

/** `setTimeout` takes a 32-bit integer, and fires at once for a longer delay. */
const MAX_TIMEOUT = 2 ** 31 - 1;

export function checkDelay(delay: unknown): number {
  if (typeof delay === 'number' && !Number.isNaN(delay)) return Math.max(delay, 0);
  const shown = typeof delay === 'string' ? `"${delay}"` : String(delay);
  throw new TypeError(`Bad delay ${shown}: use a number of milliseconds, as in after(300, …).`);
}

/** Calls back once it has been running for a delay. */
export class Timer extends EffectJob {
  readonly #target: Partial<MaybeLit>;
  readonly #delay: Delay<object>;
  readonly #callback: () => void;
  #timeout?: ReturnType<typeof setTimeout>;
  #hasElapsed = false;

  constructor(target: object, delay: Delay<object>, callback: () => void) {
    super();
    this.#target = target;
    this.#delay = delay;
    this.#callback = callback;
  }

  get hasElapsed(): boolean {
    return this.#hasElapsed;
  }

  protected run(): void {
    const given = this.#delay;
    const delay = attempt(() =>
      checkDelay(typeof given === 'function' ? given(this.#target) : given),
    );
    if (delay === 0) this.#timeout = setTimeout(() => this.#elapseAfterRender());
    else if (delay !== undefined && delay !== Infinity) this.#wait(delay);
  }

  protected revert(): void {
    clearTimeout(this.#timeout);
    this.#timeout = undefined;
    this.#hasElapsed = false;
  }

  #wait(delay: number): void {
    const next = (): void =>
      delay > MAX_TIMEOUT ? this.#wait(delay - MAX_TIMEOUT) : this.#elapse();
    this.#timeout = setTimeout(next, Math.min(delay, MAX_TIMEOUT));
  }

  /** Lit normally renders in a microtask, but an element may schedule that for later. */
  #elapseAfterRender(): void {
    if (!this.#target.isUpdatePending) return this.#elapse();
    const timeout = this.#timeout;
    void Promise.allSettled([this.#target.updateComplete]).then(() => {
      if (this.#timeout === timeout) this.#elapse();
    });
  }

  #elapse(): void {
    this.#hasElapsed = true;
    this.#callback();
  }
}
