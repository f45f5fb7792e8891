import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';
import { mapNested, type Decoration } from '../../core/rules/part.js';
import { partsOf } from '../../core/rules/parts-of.js';

/**
 * Runs `fn` once when its rule starts to match, and its undo when the rule stops matching. A plain
 * function would instead be undone and run again on every transition.
 *
 * @example
 * ```ts
 * import { Decorable, effect } from 'decorable';
 *
 * class Clock extends Decorable(HTMLElement, { states: ['running'] }) {}
 * Clock.prepare(
 *   'running',
 *   effect((clock) => {
 *     const timer = setInterval(() => (clock.textContent = Date()), 1000);
 *     return () => clearInterval(timer);
 *   }),
 * );
 * ```
 */
export function effect<T>(fn: Decoration<T>): BuiltIn<T> {
  return builtIn(
    mapNested(partsOf([fn]), (part) =>
      part.kind === 'function' ? { ...part, isPersistent: true } : part,
    ),
  );
}
