/**
 * Names the properties of an attribute source. The mixin and the analyzer have to agree on them.
 */

/** The property for an attribute, as `readOnly` is for `read-only`. */
export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());

/** The property that reflects the attribute, as `defaultChecked` does for `checked`. */
export const defaultPropertyOf = (name: string): string => camelCase(`default-${name}`);
