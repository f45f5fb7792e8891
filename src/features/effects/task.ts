import type { BuiltIn } from '../../core/rules/built-in.js';
import { warnOfLostUndo } from '../../core/rules/function-job.js';
import { attempt, report } from '../../support/report.js';
import { effect } from './effect.js';

// This goes by the name, since not every API rejects with the signal's own `reason`.
const isAbortError = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'AbortError';

/**
 * Calls `fn` when its rule starts to match, with a signal that is aborted when the rule stops
 * matching or the element is disconnected. `fn` may be async. A rejection goes to `reportError`,
 * unless it is the `AbortError` of that signal.
 *
 * @example
 * ```ts
 * import { Decorable, task } from 'decorable';
 *
 * class Feed extends Decorable(HTMLElement, { states: ['loading', 'ready'] }) {}
 * Feed.prepare(
 *   'loading',
 *   task(async (feed, signal) => {
 *     const response = await fetch('/news.txt', { signal });
 *     feed.textContent = await response.text();
 *     feed.state = 'ready';
 *   }),
 * );
 * ```
 */
export function task<T>(fn: (element: T, signal: AbortSignal) => unknown): BuiltIn<T> {
  if (typeof fn !== 'function') {
    throw new TypeError(`Bad argument ${String(fn)}: use task(async (element, signal) => …).`);
  }
  return effect((element: T) => {
    const controller = new AbortController();
    const { signal } = controller;
    // A function that throws may have started work already, so it is aborted like any other.
    Promise.resolve(attempt(() => fn(element, signal))).then(
      (result) => warnOfLostUndo(element as object, result),
      (error: unknown) => {
        if (!signal.aborted || !isAbortError(error)) report(error);
      },
    );
    return () => controller.abort();
  });
}
