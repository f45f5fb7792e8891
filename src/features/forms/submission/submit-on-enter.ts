/**
 * The `submitOnEnter` decoration. This file decides whether an Enter belongs to the control, and
 * `implicit-submission.ts` has what happens then.
 */
import { isDisabled } from '../../activate/activators.js';
import type { BuiltIn } from '../../../core/rules/built-in.js';
import { isInteractive, pathInside } from '../../../dom/interactive.js';
import { behavior, type ControlElement } from '../control/behavior.js';
import { fields } from '../control/field.js';
import type { FormControlElement } from '../control/form-control.js';
import { afterEnter, submitImplicitly, submitsOnEnter } from './implicit-submission.js';

/**
 * Makes Enter in a `FormControl` submit its form, as in a native checkbox. It clicks the form's
 * default button, unless that is disabled. A form with no submit button is submitted directly,
 * unless it has more than one text field.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, defaults, formValue, submitOnEnter } from 'decorable';
 *
 * class Consent extends Decorable(FormControl(HTMLElement)) {}
 * Consent.prepare({}, defaults({ tabindex: 0 }), formValue('yes'), submitOnEnter());
 * customElements.define('x-consent', Consent);
 * ```
 */
export function submitOnEnter(): BuiltIn<HTMLElement & FormControlElement> {
  return behavior('submitOnEnter', 'connection', (control) => {
    control.addEventListener('keypress', onKeypress, true);
    return () => control.removeEventListener('keypress', onKeypress, true);
  });
}

function onKeypress(this: ControlElement, event: Event): void {
  const handlesEnter = (node: EventTarget): boolean => {
    if (!submitsOnEnter(node)) return isInteractive(node);
    // The browser submits for an input that has a form, and `delegateTo` does for its field.
    return !!node.form || node === fields().get(this);
  };
  if (pathInside(this, event).some(handlesEnter)) return;
  afterEnter(event, () => {
    if (!isDisabled(this)) submitImplicitly(this);
  });
}
