/**
 * The `delegateTo` decoration. It starts a `WrappedField` for each element, and holds the form
 * value and the validity that it works out as ordinary values, so that later rules can win.
 */
import { compose, type BuiltIn } from '../../../core/rules/built-in.js';
import { formCall } from '../control/form-values.js';
import { SKIP } from '../../../values/place.js';
import { behavior } from '../control/behavior.js';
import { WrappedField, wrappedFields } from './wrapped-field.js';
import type { FormControlElement } from '../control/form-control.js';

/**
 * Makes a `FormControl` stand in for the native field in its shadow root. The control's `value`
 * source stays equal to the field's value, as does `checked` for a checkbox. The form gets the
 * field's value and validity, the field gets the control's labels and its `disabled` flag, and
 * Enter submits the form.
 *
 * @param selector Its first match is the field: a text-like `<input>`, a range, a checkbox, a
 * `<textarea>` or a single `<select>`. A render may replace it.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, attribute, delegateTo, disabled } from 'decorable';
 *
 * class Digits extends Decorable(FormControl(HTMLElement), {
 *   sources: { value: attribute({ default: '', reflect: false }), disabled: disabled() },
 * }) {
 *   constructor() {
 *     super();
 *     const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
 *     root.innerHTML = '<input pattern="[0-9]+">';
 *   }
 * }
 * Digits.prepare({}, delegateTo('input'));
 * customElements.define('x-digits', Digits);
 * ```
 */
export function delegateTo(selector: string): BuiltIn<HTMLElement & FormControlElement> {
  if (typeof selector !== 'string') {
    throw new TypeError(`Bad selector ${String(selector)}: use delegateTo('input').`);
  }
  // This throws for a selector that does not parse.
  globalThis.document?.createDocumentFragment?.().querySelector(selector);

  const formValue = (host: Element): unknown => wrappedFields.get(host)?.formValue;
  const validity = (host: Element): unknown => wrappedFields.get(host)?.validity;
  return compose(
    behavior('delegateTo', 'construction', (host) => {
      const wrappedField = new WrappedField(host, selector);
      return () => wrappedField.dispose();
    }),
    formCall('delegateTo', 'setFormValue', formValue, (value) =>
      value === undefined ? SKIP : [value],
    ),
    formCall('delegateTo', 'setValidity', validity, (args) => (Array.isArray(args) ? args : SKIP)),
  );
}
