/**
 * The `formValue` and `validity` decorations. The place of each is a method of `ElementInternals`,
 * and its value is the list of arguments of the last call.
 */
import { elementControllerOf } from '../../../core/element/element-controller-of.js';
import { controllerOf } from '../../../core/rules/controllers.js';
import { isFormAssociated } from '../../../dom/element.js';
import type { FormMethod } from '../../../dom/form-calls.js';
import { valuePart } from '../../../values/value-part.js';
import type { Place, SKIP } from '../../../values/place.js';
import { simplePlace } from '../../../values/simple-place.js';
import { builtIn, type BuiltIn } from '../../../core/rules/built-in.js';

/** Makes a built-in that calls `method` with the arguments for `given`. */
export function formCall(
  builtInName: string,
  method: FormMethod,
  given: unknown,
  argumentsFor: (given: unknown) => unknown[] | typeof SKIP,
): BuiltIn<HTMLElement> {
  const place = simplePlace({
    key: method,
    empty: undefined,
    isPrivate: true,
    read: (element) => elementControllerOf(element)!.internals.calls[method],
    write: (element, args: unknown[]) => elementControllerOf(element)!.internals.call(method, args),
  });
  const nowhere: Place = {
    key: method,
    createCell() {
      throw new TypeError(
        `${builtInName}() needs a form control: extend Decorable(FormControl(Base)), or give a Decorable class "static formAssociated = true".`,
      );
    },
  };
  const placeOn = (element: HTMLElement): Place =>
    controllerOf(element)?.isDecorable && isFormAssociated(element) ? place : nowhere;
  // A form can be read while it is outside the document, so this does not wait for a connection.
  return builtIn([{ ...valuePart(given, placeOn, argumentsFor), requires: 'construction' }]);
}

type FormValue = string | File | FormData | null;

/**
 * Sets the value that a form control submits, as `setFormValue` does. With none, the control
 * submits nothing.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, formValue } from 'decorable';
 *
 * class Like extends Decorable(FormControl(HTMLElement)) {}
 * Like.prepare('favorite', formValue('yes'));
 * ```
 */
export function formValue(value: FormValue): BuiltIn<HTMLElement>;
/**
 * Sets the value that a form control submits to the result of a function, which is re-evaluated
 * when the element's data changes.
 */
export function formValue<T extends HTMLElement = HTMLElement>(
  value: (element: T) => FormValue | number | undefined,
): BuiltIn<T> & object;
export function formValue(value: unknown): BuiltIn<HTMLElement> {
  if (value === undefined) throw new TypeError("Bad argument undefined: use formValue('on').");
  return formCall('formValue', 'setFormValue', value, (result) => [result ?? null]);
}

/**
 * Makes a form control invalid, as `setValidity` does. If several rules have one, the last in the
 * cascade wins: they do not merge.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, validity } from 'decorable';
 *
 * class Terms extends Decorable(FormControl(HTMLElement)) {}
 * Terms.prepare({ not: 'selected' }, validity({ valueMissing: true }, 'Accept the terms.'));
 * ```
 */
export function validity(flags: ValidityStateFlags, message?: string): BuiltIn<HTMLElement>;
/**
 * Makes a form control invalid. The message is a function of the element, which is re-evaluated
 * when its data changes.
 */
export function validity<T extends HTMLElement = HTMLElement>(
  flags: ValidityStateFlags,
  message: (element: T) => string,
): BuiltIn<T> & object;
export function validity(flags: ValidityStateFlags, message?: unknown): BuiltIn<HTMLElement> {
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  function argumentsFor(text: unknown): unknown[] {
    const isRecord = typeof flags === 'object' && flags && !Object.values(flags).some(isFunction);
    if (!isRecord || (Object.values(flags).some(Boolean) && !text)) {
      throw new TypeError("Bad arguments: use validity({ valueMissing: true }, 'A message.').");
    }
    return text ? [flags, text] : [flags];
  }
  argumentsFor(message);
  return formCall('validity', 'setValidity', message, argumentsFor);
}
