import { asyncObserved } from '../decorator/controllers.js';
import { animation, type Watcher } from '../support/protocol.js';
import { Batch } from './batch.js';
import { toTiming, type AnimateOptions, type Timing } from './timing.js';

/** One call of `animate`. A nested call cuts it into several batches. */
class Block implements Watcher {
  readonly outcomes: Promise<boolean>[] = [];
  readonly #timing: Timing;
  #batch?: Batch;
  #waiting = false;

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  watch(target: object, waits: boolean): void {
    this.#waiting ||= waits;
    // A document and a shadow root are shown through an element. Any other object is not shown.
    const { nodeType, documentElement, host } = target as Partial<Document & ShadowRoot>;
    const element = (
      nodeType === 1 ? target : nodeType && (documentElement ?? host)
    ) as HTMLElement;
    if (element) (this.#batch ??= new Batch(this.#timing)).add(element);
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

/** Has the sources that would tell of a change by a microtask tell of it now. */
const catchUp = (): void =>
  asyncObserved().forEach((controller) => {
    controller.flushPendingChanges();
    controller.recomputeState();
  });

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
  catchUp();
  outer?.play();
  animation().watcher = inner;
  try {
    block();
    catchUp();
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
