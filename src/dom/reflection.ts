import { defaultPropertyOf } from '../support/names.js';

/** The properties whose attribute is not just their name in lower case. */
const RENAMED: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  defaultValue: 'value',
  defaultChecked: 'checked',
  defaultSelected: 'selected',
};

/** Guesses from their names whether a property reflects an attribute. */
export const reflects = (attribute: string, property: string): boolean =>
  attribute === RENAMED[property] ||
  attribute.replaceAll('-', '').toLowerCase() === property.toLowerCase();

/** The attributes that a property may reflect, by the conventions of HTML, ARIA and components. */
export function attributesFor(property: string): string[] {
  const dashed = property.replace(/[A-Z]/g, '-$&');
  const withOneDash = property.replace(/[A-Z]/, '-$&');
  return [RENAMED[property] ?? property, dashed, withOneDash].map((name) => name.toLowerCase());
}

/** An input's `value` attribute is reflected by `defaultValue`, and so not by `value`. */
export const reflectsOn = (element: Element, property: string): boolean =>
  !(defaultPropertyOf(property) in element);
