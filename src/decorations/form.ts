import { subjectOf, type SharedInternals } from '../decorator/subject.js';
import type { Value } from '../values/value.js';
import { valuesPart } from '../values/hold.js';
import { SimpleCell } from '../values/simple-cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

const CLEARED = { setFormValue: [null], setValidity: [{}] };
type Method = keyof typeof CLEARED;

/** The last call of one method of the internals. Its value is the list of arguments. */
class CallCell extends SimpleCell<SharedInternals> {
  protected read(): unknown {
    return this.target.calls?.[this.name];
  }

  protected write(args: unknown[] | undefined): unknown {
    const { target } = this;
    const method = this.name as Method;
    // An emulator may have neither internals nor the method.
    const call = target.attached?.[method] as ((...args: unknown[]) => void) | undefined;
    call?.apply(target.attached, args ?? CLEARED[method]);
    return ((target.calls ??= {})[method] = args);
  }
}

function calling(builtInName: string, name: Method, value: unknown[]): BuiltIn<HTMLElement> {
  function valuesOf(element: HTMLElement): Value<HTMLElement>[] {
    const internals = subjectOf(element)?.internals;
    if (!internals || !Reflect.get(element.constructor, 'formAssociated')) {
      throw new TypeError(
        `${builtInName}() needs a form control: give a Decorable class "static formAssociated = true".`,
      );
    }
    return [{ key: name, name, value, createCell: () => new CallCell(internals, name) }];
  }
  // A form need not be in a document to be read.
  return builtIn([{ ...valuesPart(valuesOf), early: true }]);
}

/** Gives a form-associated element its value, as `setFormValue` does. */
export function formValue(value: string | File | FormData | null): BuiltIn<HTMLElement> {
  if (value === undefined) throw new TypeError("Bad argument undefined: use formValue('on').");
  return calling('formValue', 'setFormValue', [value]);
}

/** Makes a form-associated element invalid, as `setValidity` does. */
export function validity(flags: ValidityStateFlags, message?: string): BuiltIn<HTMLElement> {
  if (Object(flags) !== flags || (Object.values(flags).some(Boolean) && !message)) {
    throw new TypeError("Bad arguments: use validity({ valueMissing: true }, 'A message.').");
  }
  return calling('validity', 'setValidity', message ? [flags, message] : [flags]);
}
