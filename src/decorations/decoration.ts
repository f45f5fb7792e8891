import { current } from '../stage/job.js';
import { perform } from '../stage/stage.js';
import { STEPS, stepsOf, type Step } from '../stage/step.js';

/** A function that styles a `T`. If it returns a function, that is its undo. */
export type Decoration<T> = (target: T) => unknown;

/** A decoration that always returns its undo. It ignores `null`, which a React ref may pass. */
export interface BuiltIn<T> {
  (target: T | null): () => void;
  (target: T): () => void;
}

/** A decoration that can be called, and that shows its steps to a registry. */
export function builtIn<T>(...steps: Step<T>[]): BuiltIn<T> {
  const call = (target: T | null): (() => void) =>
    target ? perform(target, steps as Step[], { caller: current().job }) : () => {};
  return Object.assign(call, { [STEPS]: steps });
}

/** Returns `fn`, with its parameter typed as an instance of `type`. */
export function decoration<T>(
  type: abstract new (...args: never) => T,
  fn: Decoration<NoInfer<T>>,
): Decoration<T> {
  return fn;
}

/** One decoration that runs several in order, and undoes them in reverse. */
export function compose<T>(...decorations: Decoration<NoInfer<T>>[]): BuiltIn<T>;
/** The same, where the call's context names no target: its type is the narrowest of its parts'. */
export function compose<T>(...decorations: Decoration<T>[]): BuiltIn<T>;
export function compose<T>(...decorations: Decoration<T>[]): BuiltIn<T> {
  return builtIn(...(stepsOf(decorations) as Step<T>[]));
}

/** Runs `fn` once when its condition starts to hold, and undoes it when that stops. */
export function effect<T>(fn: Decoration<T>): BuiltIn<T> {
  return builtIn(...(stepsOf([fn]) as Step<T>[]).map((step) => ({ ...step, lasts: true })));
}
