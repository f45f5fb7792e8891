import { runningFunction } from '../decorator/function-job.js';
import type { Decoration, Decorations, Part } from '../decorator/part.js';
import { PARTS, partsOf } from '../decorator/parts-of.js';
import { applyParts } from '../decorator/apply-parts.js';
import { STEPS } from '../support/protocol.js';

/** A decoration that always returns its undo. It ignores `null`, which a React ref may pass. */
export interface BuiltIn<T> {
  (target: T | null): () => void;
  (target: T): () => void;
}

/** A decoration that can be called, and that shows its parts to a registry. */
export function builtIn<T>(parts: readonly Part[]): BuiltIn<T> {
  const run = (target: T | null): (() => void) =>
    target ? applyParts(target, parts, runningFunction().position) : () => {};
  const lasts = parts.some((part) => part.lasts);
  return Object.assign(run, { [PARTS]: parts, [STEPS]: [{ run, lasts }] });
}

/** Returns `fn`, with its parameter typed as an instance of `type`. */
export function decoration<T>(
  type: abstract new (...args: never) => T,
  fn: Decoration<NoInfer<T>>,
): Decoration<T> {
  return fn;
}

/** One decoration that runs several in order, and undoes them in reverse. */
export function compose<T>(...decorations: Decorations<NoInfer<T>>): BuiltIn<T>;
/** The same, where the call's context names no target: its type is the narrowest of its parts'. */
export function compose<T>(...decorations: Decorations<T>): BuiltIn<T>;
export function compose<T>(...decorations: Decorations<T>): BuiltIn<T> {
  return builtIn(partsOf(decorations));
}

/** Runs `fn` once when its condition starts to hold, and undoes it when that stops. */
export function effect<T>(fn: Decoration<T>): BuiltIn<T> {
  return builtIn(
    partsOf([fn]).map((part) => (part.kind === 'function' ? { ...part, lasts: true } : part)),
  );
}
