/**
 * Classifies the native fields that a control can wrap, and has those of HTML's rules for them
 * that script cannot ask the browser about.
 */
import { shared } from '../../../support/shared.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const TEXT_TYPES =
  /^(text|search|tel|url|email|password|number|date(time-local)?|month|week|time)$/;
const STEP_TYPES = /^(number|range|date(time-local)?|month|week|time)$/;
const SUPPORTED =
  'textarea,select:not([multiple]),' +
  'input:not([type=file],[type=radio],[type=button],[type=image],[type=reset],[type=submit])';

/** The field of each control that has `delegateTo`. */
export const fields = /* @__PURE__ */ shared('fields', () => new WeakMap<Element, Field>());

export const isField = (element: Element): element is Field => element.matches(SUPPORTED);

export const isInput = (node: EventTarget & Partial<Element>): node is HTMLInputElement =>
  node.localName === 'input';

export const isSelect = (node: EventTarget & Partial<Element>): node is HTMLSelectElement =>
  node.localName === 'select';

export const isCheckbox = (field?: Field): field is HTMLInputElement & { type: 'checkbox' } =>
  field?.type === 'checkbox';

/** Whether an element is what HTML calls a "field that blocks implicit submission". */
export const isTextInput = (element: Element): boolean =>
  isInput(element) && TEXT_TYPES.test(element.type);

/** Whether the `step` attribute applies to a field. */
export const hasStep = (field: Field): boolean => STEP_TYPES.test(field.type);

/**
 * Whether a field may have something from the user that its value does not tell: bad input, an
 * error that only typing causes, or the spaces around an email address.
 */
export function mayHideTyping({ type, validity }: Field): boolean {
  return type === 'email' || validity.badInput || validity.tooShort || validity.tooLong;
}

const isDisabledOption = (option: Element): boolean =>
  !!option.closest('option[disabled],optgroup[disabled]');

/** Mirrors a reset, and then HTML's "selectedness setting algorithm". */
export function selectDefault(select: HTMLSelectElement): void {
  const options = [...select.options];
  let index = options.findLastIndex(({ defaultSelected }) => defaultSelected);
  if (index < 0 && select.size <= 1) index = options.findIndex((each) => !isDisabledOption(each));
  select.selectedIndex = index;
}

/** Whether HTML's "constructing the entry list" skips a field, a checkbox's state aside. */
export function submitsNothing(field: Field): boolean {
  if (field.disabled || !isSelect(field)) return field.disabled;
  const option = field.options[field.selectedIndex];
  return !option || isDisabledOption(option);
}

/** Whether a text field or a checkbox differs from its markup. */
export function isEdited(field: Field): boolean {
  if (isCheckbox(field)) return field.checked !== field.defaultChecked;
  if (isSelect(field) || (isInput(field) && !isTextInput(field))) return false;
  // An empty value may be a default that the field has rejected.
  return field.value !== '' && field.value !== field.defaultValue;
}
