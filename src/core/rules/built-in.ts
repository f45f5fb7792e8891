import { runningFunction } from './function-job.js';
import type { Decoration, Decorations, Part } from './part.js';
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
