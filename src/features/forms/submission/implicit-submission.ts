/**
 * Mirrors the section "Implicit submission" of the HTML standard, for forms that have custom
 * controls. The browser knows neither that a submitter may be the default button, nor that a
 * wrapped field blocks submission, so this also steps in for Enter in a native field.
 */
import { isDisabled } from '../../activate/activators.js';
import { DispatchWatcher } from '../../../dom/after-dispatch.js';
import { windowOf } from '../../../dom/element.js';
import { shared } from '../../../support/shared.js';
import { captureAbove } from '../control/behavior.js';
import { fields, isInput, isSelect, isTextInput } from '../control/field.js';

type Listed = HTMLElement & { readonly form?: HTMLFormElement | null; readonly type?: string };

/** The controls that have `submitter`. */
export const submitters = /* @__PURE__ */ shared('submitters', () => new WeakSet<EventTarget>());

/** For each temporary default button, the field in which Enter was pressed. */
const standIns = new WeakMap<EventTarget, Listed>();

/** The state of a submitter's `type` attribute. */
export function buttonTypeOf(control: Element): string {
  const type = control.getAttribute('type')?.toLowerCase();
  return type === 'reset' || type === 'button' ? type : 'submit';
}

/** Whether a node is an input in which Enter submits, rather than one that Enter presses. */
export const submitsOnEnter = (node: EventTarget): node is HTMLInputElement =>
  isInput(node) && !/^(button|color|file|image|reset|submit)$/.test(node.type);

/** A control named `reset` or `requestSubmit` hides that method on the form itself. */
export const formMethodsOf = (control: Element): HTMLFormElement =>
  windowOf(control).HTMLFormElement.prototype;

/**
 * Adds a hidden native submit button to the form of `control`, at the same place in tree order. It
 * gets the attributes whose names match `copied`.
 */
export function insertButton(control: Listed, copied?: RegExp): HTMLElement {
  const button = control.ownerDocument.createElement('button');
  button.hidden = true;
  for (const attribute of control.attributes) {
    // `setAttribute` would refuse some names that the parser accepts.
    if (attribute.name === 'form' || copied?.test(attribute.name)) {
      button.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
  control.after(button);
  // In misnested markup, the parser gives a control a form that is not its ancestor.
  if (button.form !== control.form) control.form?.append(button);
  return button;
}

/** The controls of the same form, in tree order. `form.elements` would leave out image buttons. */
export function controlsBeside(control: Listed): Listed[] {
  const { form } = control;
  const root = control.getRootNode() as ParentNode;
  return form ? [...root.querySelectorAll<Listed>('*')].filter((each) => each.form === form) : [];
}

export function isSubmitButton(node: EventTarget & Partial<Listed>): node is Listed {
  if (submitters().has(node)) return buttonTypeOf(node as Listed) === 'submit';
  return (node.localName === 'button' || isInput(node)) && /^(submit|image)$/.test(node.type!);
}

const isBlocked = (controls: Listed[]): boolean =>
  controls.filter((control) => isTextInput(fields().get(control) ?? control)).length > 1;

/** Does what Enter in `control` does to its form. */
export function submitImplicitly(control: Listed): void {
  const controls = controlsBeside(control);
  const button = controls.find(isSubmitButton);
  if (button) {
    if (!isDisabled(button)) button.click();
  } else if (control.form && !isBlocked(controls)) {
    formMethodsOf(control).requestSubmit.call(control.form);
  }
}

/**
 * Makes `action` the default action of a keypress, if that is of Enter. No keypress follows a
 * keydown that is cancelled, or one that an input method takes.
 */
export function afterEnter(event: Event, action: () => void): void {
  const { key, isComposing } = event as KeyboardEvent;
  if (key !== 'Enter' || isComposing) return;
  new DispatchWatcher(event, {
    replacesNativeAction: () => false,
    run(isCancelled) {
      if (!isCancelled) action();
    },
  });
}

/** Makes Enter in the native fields around `control` take our controls into account. */
export function observeEnter(control: Element): void {
  captureAbove(control, ['keypress', 'click'], onEventAbove);
}

function onEventAbove(event: Event): void {
  const target = event.composedPath()[0]!;
  if (event.type === 'click') redirectClick(target, event);
  else if (event.isTrusted && (submitsOnEnter(target) || isSelect(target))) {
    afterEnter(event, () => insertStandIn(target));
  }
}

/**
 * Gives the form a native default button, where the browser would otherwise get it wrong.
 * Cancelling the keypress instead would also cancel the field's `change` event.
 */
function insertStandIn(field: Listed): void {
  const controls = controlsBeside(field);
  const button = controls.find(isSubmitButton);
  const isNeeded = button
    ? submitters().has(button)
    : isBlocked(controls) && controls.some((control) => fields().has(control));
  // The window and the root may both have seen the keypress.
  if (!isNeeded || controls.some((control) => standIns.has(control))) return;
  const standIn = insertButton(button ?? field);
  standIns.set(standIn, field);
  // Browsers differ in which fields submit, so the click may never come.
  setTimeout(() => standIn.remove());
}

function redirectClick(target: EventTarget, event: Event): void {
  const field = standIns.get(target);
  if (!field) return;
  event.stopImmediatePropagation();
  event.preventDefault();
  (target as Element).remove();
  submitImplicitly(field);
}
