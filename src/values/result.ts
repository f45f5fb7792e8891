import { controllerOf } from '../decorator/controllers.js';
import { report } from '../support/report.js';
import { sameItems } from '../support/shared.js';
import { SKIP, type ValuePart } from './place.js';

// A built-in that takes these returns `BuiltIn<T> & object`. Were that a plain function type,
// TypeScript would put off all its overloads, and `compose` could not infer its target from them.

/** Values, any of which may be a function of the element. */
export type Following<Values, T> = {
  readonly [Name in keyof Values]: Values[Name] | ((element: T) => Values[Name] | null | undefined);
};

/** What a function last gave for one target, and the value that is held for that. */
export interface Result {
  readonly returned: unknown;
  readonly value: unknown;
}

const TOO_EARLY: Result = { returned: SKIP, value: SKIP };
const FAILED: Result = { returned: SKIP, value: SKIP };

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : Object.is(a, b);

/** Calls the function of `part`. Gives `earlier` itself if the result is the same. */
export function evaluate<T extends object>(
  part: ValuePart<T>,
  target: T,
  earlier?: Result,
): Result {
  if (controllerOf(target)?.isInitialized === false) return TOO_EARLY;
  const { given, convert } = part;
  try {
    const result = (given as (element: T) => unknown)(target);
    if (earlier && isSame(result, earlier.returned)) return earlier;
    // A list is copied, or a change inside it would go unseen.
    return {
      returned: Array.isArray(result) ? [...result] : result,
      value: convert(result as never, target),
    };
  } catch (error) {
    // It is asked often, and need not fill the console.
    if (earlier !== FAILED) report(error);
    return FAILED;
  }
}
