// The properties of an attribute source, which the analyzer has to name as the mixin does.

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());

export const defaultPropertyOf = (name: string): string => camelCase(`default-${name}`);
