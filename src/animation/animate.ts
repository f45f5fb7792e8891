import { shared } from '../shared.js';
import { current } from '../stage/job.js';
import { Batch } from './batch.js';
import { toTiming, type AnimateOptions } from './timing.js';

/** The innermost block that is running. */
const running = shared<{ block?: Block }>('animation', () => ({}));

/** One call of `animate`. A nested call cuts it into several batches. */
class Block {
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
  const outer = running().block;
  const { watcher } = current();
  outer?.play();
  running().block = inner;
  current().watcher = (target, waits) => inner.watch(target, waits);
  try {
    block();
    inner.play();
  } catch (error) {
    inner.abandon();
    return Promise.reject(error as Error);
  } finally {
    running().block = outer;
    current().watcher = watcher;
  }
  outer?.outcomes.push(...inner.outcomes);
  return Promise.all(inner.outcomes).then((finished) => finished.every(Boolean));
}
