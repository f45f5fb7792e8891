import { runningFunction } from './function-job.js';
import { mapNested, type Decoration, type Decorations, type Part } from './part.js';
import { PARTS, partsOf } from './parts-of.js';
import { applyParts } from './apply-parts.js';
import { STEPS } from '../../support/protocol.js';

/** A decoration that always returns its undo. It ignores `null`, which a React ref may pass. */
export interface BuiltIn<T> {
  (target: T | null): () => void;
  (target: T): () => void;
}

/** Wraps parts in a function, so that a built-in can be called directly as well as registered. */
export function builtIn<T>(parts: readonly Part[]): BuiltIn<T> {
  const run = (target: T | null): (() => void) =>
    target ? applyParts(target, parts, runningFunction().position) : () => {};
  const isPersistent = parts.some((part) => part.isPersistent);
  return Object.assign(run, { [PARTS]: parts, [STEPS]: [{ run, lasts: isPersistent }] });
}

/**
 * Returns `fn` unchanged, with its parameter typed as an instance of `type`.
 *
 * @example
 * ```ts
 * import { decoration } from 'decorable';
 *
 * const focus = decoration(HTMLInputElement, (input) => input.focus());
 * ```
 */
export function decoration<T>(
  type: abstract new (...args: never) => T,
  fn: Decoration<NoInfer<T>>,
): Decoration<T> {
  return fn;
}

/**
 * Combines decorations into one, which applies them in order and reverts them in reverse.
 *
 * @example
 * ```ts
 * import { attrs, compose, style } from 'decorable';
 *
 * const highlight = compose(style({ background: 'gold' }), attrs({ title: 'New' }));
 * const undo = highlight(document.body);
 * undo();
 * ```
 */
export function compose<T>(...decorations: Decorations<NoInfer<T>>): BuiltIn<T>;
/** Combines decorations into one. Its target has the narrowest type that any of them needs. */
export function compose<T>(...decorations: Decorations<T>): BuiltIn<T>;
export function compose<T>(...decorations: Decorations<T>): BuiltIn<T> {
  return builtIn(partsOf(decorations));
}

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
