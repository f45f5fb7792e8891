/**
 * The `submitter` decoration, which mirrors the activation behaviour in the HTML standard's section
 * "The button element". A form accepts only a native button as its submitter, so one is inserted
 * for the duration of the submission.
 */
import { addActivator, removeActivator } from '../../activate/activation.js';
import type { Activator } from '../../activate/activators.js';
import type { BuiltIn } from '../../../core/rules/built-in.js';
import { behavior, type ControlElement } from '../control/behavior.js';
import type { FormControlElement } from '../control/form-control.js';
import {
  buttonTypeOf,
  formMethodsOf,
  insertButton,
  observeEnter,
  submitters,
} from './implicit-submission.js';

/** What the form reads from its submitter, and what a library such as Turbo does. */
const ATTRIBUTES = /^(name|value|form(action|enctype|method|novalidate|target)|data-.*)$/;

const activator: Activator = { handler: activateButton, keys: [' ', 'Enter'] };

/**
 * Makes a `FormControl` act as a `<button>` in its form, with the clicks and keys of `activate`.
 * Its `type` attribute is `submit`, `reset` or `button`. As the submitter it sends its `name` and
 * `value`, and attributes such as `formaction` apply. It can be the form's default button.
 *
 * The `submitter` of the submit event is a temporary native button with those attributes, and
 * with the control's `data-*` attributes.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, aria, defaults, disabled, submitter } from 'decorable';
 *
 * class Button extends Decorable(FormControl(HTMLElement), {
 *   sources: { disabled: disabled() },
 * }) {}
 * Button.prepare({}, aria({ role: 'button' }), submitter());
 * Button.prepare({ not: 'disabled' }, defaults({ tabindex: 0 }));
 * customElements.define('x-button', Button);
 * ```
 */
export function submitter(): BuiltIn<HTMLElement & FormControlElement> {
  return behavior('submitter', 'connection', (control) => {
    submitters().add(control);
    addActivator(control, activator);
    observeEnter(control);
    return () => {
      submitters().delete(control);
      removeActivator(control, activator);
    };
  });
}

function activateButton(control: ControlElement): void {
  const { form } = control;
  const type = buttonTypeOf(control);
  if (!form || type === 'button') return;
  if (type === 'reset') return formMethodsOf(control).reset.call(form);
  const button = insertButton(control, ATTRIBUTES);
  try {
    formMethodsOf(control).requestSubmit.call(form, button);
  } finally {
    button.remove();
  }
}
