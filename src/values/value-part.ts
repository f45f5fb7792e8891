import type { Place, PlacedPart } from './place.js';
import { decorateMarkup } from './clones.js';
import { createPlanRunner } from './plan-runner.js';
import { ValueBinding } from './value-binding.js';

/**
 * Makes the part that wants one value in one place.
 *
 * @param given The value, or a function of the target that returns it.
 * @param place The place, or a function that picks it for a target.
 * @param convert Turns what was given or returned into the value to write.
 */
export function valuePart<T extends object, Given>(
  given: Given | ((target: never) => Given),
  place: Place | ((target: T) => Place | undefined),
  convert: (given: Given, target: T) => unknown = (value) => value,
): PlacedPart {
  const isDynamic = typeof given === 'function';
  let constant: unknown;
  // All targets get the same object for a plain value, so that an edit can recognize it.
  const convertOnce = (value: Given, target: T): unknown => (constant ??= convert(value, target));
  return {
    kind: 'value',
    requires: 'first connection',
    isPlannable: true,
    isDynamic,
    given,
    convert: isDynamic ? convert : convertOnce,
    placeOn: typeof place === 'function' ? place : () => place,
    createJob(target, owner) {
      return new ValueBinding(target, this, owner);
    },
    createPlanRunner,
    decorateMarkup,
  };
}
