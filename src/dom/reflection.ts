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
