/**
 * Classifies, reads and writes the native fields that a control can wrap, and hides how an input,
 * a textarea and a select differ.
 */
import { shared } from '../../../support/shared.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const TEXT_TYPES =
  /^(text|search|tel|url|email|password|number|date(time-local)?|month|week|time)$/;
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

/** Writes only a value that differs, since a write moves the caret and ends a composition. */
export function writeValue(field: Field, value: string, isDirty: boolean): void {
  const hasNoOption = (): boolean => isSelect(field) && field.selectedIndex < 0;
  if (field.value !== value || hasNoOption()) field.value = value;
  if (isDirty || !isSelect(field) || !hasNoOption()) return;
  // A default that names no option leaves the choice to HTML's "selectedness setting algorithm".
  const options = [...field.options];
  let option = options.findLast(({ defaultSelected }) => defaultSelected);
  if (field.size <= 1) option ??= options.find(({ disabled }) => !disabled);
  if (option) option.selected = true;
}

/** Whether HTML's "constructing the entry list" skips a field, a checkbox's state aside. */
export function submitsNothing(field: Field): boolean {
  if (field.disabled || !isSelect(field)) return field.disabled;
  const option = field.options[field.selectedIndex];
  return !option || !!option.closest('option[disabled],optgroup[disabled]');
}

/** Whether a text field or a checkbox differs from its markup. */
export function isEdited(field: Field): boolean {
  if (isCheckbox(field)) return field.checked !== field.defaultChecked;
  if (isSelect(field) || (isInput(field) && !isTextInput(field))) return false;
  // An empty value may be a default that the field has rejected.
  return field.value !== '' && field.value !== field.defaultValue;
}
