import { CONSTRUCTED } from '../decorator/phase.js';
import { controllerOf } from '../decorator/controllers.js';
import { isFormAssociated } from '../dom/element.js';
import type { FormMethod } from '../dom/form-calls.js';
import { valuePart } from '../values/value-binding.js';
import type { Place } from '../values/place.js';
import { simplePlace } from '../values/simple-place.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** Holds the last call of one method of the internals. Its value is the list of arguments. */
function formCall(
  builtInName: string,
  method: FormMethod,
  given: unknown,
  argumentsFor: (given: unknown) => unknown[],
): BuiltIn<HTMLElement> {
  const place = simplePlace<HTMLElement>({
    key: method,
    empty: undefined,
    isPrivate: true,
    read: (element) => controllerOf(element)!.internals!.calls[method],
    write: (element, args: unknown[]) => controllerOf(element)!.internals!.call(method, args),
  });
  const nowhere: Place<HTMLElement> = {
    key: method,
    createCell() {
      throw new TypeError(
        `${builtInName}() needs a form control: give a Decorable class "static formAssociated = true".`,
      );
    },
  };
  const placeOn = (element: HTMLElement): Place<HTMLElement> =>
    controllerOf(element)?.internals && isFormAssociated(element) ? place : nowhere;
  // A form need not be in a document to be read.
  return builtIn([{ ...valuePart(given, placeOn, argumentsFor), phase: CONSTRUCTED }]);
}

type FormValue = string | File | FormData | null;

/** Gives a form-associated element its value, as `setFormValue` does. */
export function formValue(value: FormValue): BuiltIn<HTMLElement>;
/** The same, with a function of the element. */
export function formValue<T extends HTMLElement = HTMLElement>(
  value: (element: T) => FormValue | number | undefined,
): BuiltIn<T> & object;
export function formValue(value: unknown): BuiltIn<HTMLElement> {
  if (value === undefined) throw new TypeError("Bad argument undefined: use formValue('on').");
  return formCall('formValue', 'setFormValue', value, (result) => [result ?? null]);
}

/** Makes a form-associated element invalid, as `setValidity` does. */
export function validity(flags: ValidityStateFlags, message?: string): BuiltIn<HTMLElement>;
/** The same, with a message that is a function of the element. */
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
