/**
 * Evaluates function values, such as `attrs({ title: (el) => el.value })`. An unchanged result is
 * returned as the very same object, so that a caller can skip its write by comparing identities.
 */
import { SKIP, type PlacedPart } from './place.js';
import { controllerOf } from '../core/rules/controllers.js';
import { isFormData } from '../dom/form-calls.js';
import { report } from '../support/report.js';
import { sameItems } from '../support/shared.js';

// A built-in that takes these returns `BuiltIn<T> & object`. Were that a plain function type,
// TypeScript would put off all its overloads, and `compose` could not infer its target from them.

/** Values, any of which may be a function of the element. */
export type Following<Values, T> = {
  readonly [Name in keyof Values]: Values[Name] | ((element: T) => Values[Name] | null | undefined);
};

/** The outcome of one part's function on one target. */
export interface Result {
  readonly part: PlacedPart;
  /** What the function returned, or else one of the two symbols below. */
  readonly returned: unknown;
  /** The contents of an array or a `FormData`, which may later be changed in place. */
  readonly items?: readonly unknown[];
  /** The value to write. */
  readonly value: unknown;
}

const TOO_EARLY = Symbol();
const FAILED = Symbol();

function noValue(part: PlacedPart, reason: symbol, previous?: Result): Result {
  if (previous?.returned === reason) return previous;
  return { part, returned: reason, items: undefined, value: SKIP };
}

export const resultOf = (results: readonly Result[], part: PlacedPart): Result | undefined =>
  results.find((result) => result.part === part);

function itemsOf(returned: unknown): unknown[] | undefined {
  if (Array.isArray(returned)) return [...returned];
  if (isFormData(returned)) return [...returned].flat();
}

function isSame(previous: Result, returned: unknown, items: unknown[] | undefined): boolean {
  if (!items || !previous.items) return Object.is(returned, previous.returned);
  if (!sameItems(items, previous.items)) return false;
  return Array.isArray(returned) || returned === previous.returned;
}

/** Calls the function of `part`, unless a constructor of the target may still be running. */
export function evaluate(part: PlacedPart, target: object, previous?: Result): Result {
  if (controllerOf(target)?.isInitialized === false) return noValue(part, TOO_EARLY, previous);
  try {
    const compute = part.given as (target: object) => unknown;
    const returned = compute(target);
    const items = itemsOf(returned);
    if (previous && isSame(previous, returned, items)) return previous;
    // An array that was changed in place is copied, or it would pass for the previous value.
    const value = part.convert(Array.isArray(returned) ? items : returned, target);
    return { part, returned, items, value };
  } catch (error) {
    // It is evaluated often, so only the first of a run of errors is reported.
    if (previous?.returned !== FAILED) report(error);
    return noValue(part, FAILED, previous);
  }
}
