/**
 * The `animate` function. While its block runs, it is the page's watcher, which every release calls
 * just before it changes a target. The elements that it learns of go into a `Batch`, which does the
 * animating. Nothing else imports this folder, so a program that does not animate leaves it out.
 */
import { asyncObserved } from '../../core/rules/controllers.js';
import { animation, type Watcher } from '../../support/protocol.js';
import { Batch } from './batch.js';
import { toTiming, type AnimateOptions, type Timing } from './timing.js';

const ELEMENT_NODE = 1;

/** One call of `animate`. A nested call has its own timing, so it ends the current batch. */
class Block implements Watcher {
  readonly outcomes: Promise<boolean>[] = [];
  readonly #timing: Timing;
  #batch?: Batch;
  #hasQueuedChange = false;

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  watch(target: object, isQueued: boolean): void {
    this.#hasQueuedChange ||= isQueued;
    const element = elementOf(target);
    if (!element) return;
    this.#batch ??= new Batch(this.#timing);
    this.#batch.add(element);
  }

  play(): void {
    const batch = this.#batch;
    this.#batch = undefined;
    if (!batch) return;
    // A change that was made during a state transition is queued, and has not been applied yet.
    this.outcomes.push(
      this.#hasQueuedChange ? Promise.resolve().then(() => batch.play()) : batch.play(),
    );
  }

  abandon(): void {
    this.#batch?.clear();
  }
}

/** The element that renders a target: itself, a document's root element or a shadow root's host. */
function elementOf(target: object): HTMLElement | undefined {
  const { nodeType, documentElement, host } = target as Partial<Document & ShadowRoot>;
  if (!nodeType) return undefined;
  if (nodeType === ELEMENT_NODE) return target as HTMLElement;
  return (documentElement ?? host) as HTMLElement | undefined;
}

/**
 * Applies the changes that sources would only notice in a microtask, so that each falls on the
 * right side of the block's start or end.
 */
const flushAsyncObserved = (): void =>
  asyncObserved().forEach((controller) => {
    controller.readInputs();
    controller.requestTransition();
  });

/**
 * Calls `block`, and animates the styles that its state changes and `apply` calls affect, on the
 * elements that change and on their content. Only styles are animated: the state and attributes
 * change at once. Under `prefers-reduced-motion: reduce`, styles change at once too.
 *
 * @param options `{ duration, easing, delay }`, or just the duration. Times are in milliseconds.
 * @param block Makes the changes. It is called synchronously, and its result is not awaited.
 * @returns A promise of `true` when the animation has finished, or of `false` if it was
 * interrupted. It rejects only if `block` throws.
 *
 * @example
 * ```ts
 * import { animate, decoratorOf, style } from 'decorable';
 *
 * const page = decoratorOf(document.body).prepare('disabled', style({ opacity: 0.5 }));
 * const finished = await animate({ duration: 300, easing: 'ease-out' }, () => {
 *   page.stateList.add('disabled');
 * });
 * ```
 */
export function animate(options: AnimateOptions | number, block: () => unknown): Promise<boolean> {
  const inner = new Block(toTiming(options));
  if (typeof block !== 'function') {
    throw new TypeError('Bad block: use a function, as in animate(300, () => …).');
  }
  const outer = animation().watcher;
  flushAsyncObserved();
  outer?.play();
  animation().watcher = inner;
  try {
    block();
    flushAsyncObserved();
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
