import { animation, type Watcher } from '../protocol.js';
import { Batch } from './batch.js';
import { toTiming, type AnimateOptions } from './timing.js';

/** One call of `animate`. A nested call cuts it into several batches. */
class Block implements Watcher {
  readonly outcomes: Promise<boolean>[] = [];
  readonly #timing: string;
  #batch?: Batch;
  #waiting = false;

  constructor(timing: string) {
    this.#timing = timing;
  }

  watch(target: object, waits: boolean): void {
    this.#waiting ||= waits;
    (this.#batch ??= new Batch(this.#timing)).add(target as Element);
  }

  play(): void {
    const batch = this.#batch;
    this.#batch = undefined;
    if (!batch) return;
    // A change made from inside a transition has not happened yet.
    this.outcomes.push(this.#waiting ? Promise.resolve().then(() => batch.play()) : batch.play());
  }

  abandon(): void {
    this.#batch?.clear();
  }
}

/**
 * Tweens what the transitions and `apply` calls inside `block` change. The promise gives `true`
 * when all has finished, or `false` if it was interrupted, and rejects only if `block` throws.
 */
export function animate(options: AnimateOptions | number, block: () => unknown): Promise<boolean> {
  const inner = new Block(toTiming(options));
  if (typeof block !== 'function') {
    throw new TypeError('Bad block: use a function, as in animate(300, () => …).');
  }
  const outer = animation().watcher;
  outer?.play();
  animation().watcher = inner;
  try {
    block();
    inner.play();
  } catch (error) {
    inner.abandon();
    return Promise.reject(error as Error);
  } finally {
    animation().watcher = outer;
  }
  outer?.outcomes.push(...inner.outcomes);
  return Promise.all(inner.outcomes).then((finished) => finished.every(Boolean));
}
