/**
 * Selects on an element's flags before it is defined, when it has markup but no custom states. The
 * selectors have to compute what the element will: the union of its `state` attribute, its
 * attribute sources and the flags that `flags()` forces, with at most one flag of each exclusive
 * group. A source that needs script counts as off.
 */
import { escape, gateOf, type FlagSelector } from '../css/gate.js';
import type { Registry } from '../core/rules/registry.js';
import type { Schema } from '../core/state/schema.js';

const anyOf = (selectors: string[]): string => `:is(${selectors.join() || ':not(*)'})`;

/** Escapes any text for a CSS string. Hexadecimal escapes also cover newlines and `</style>`. */
const escapeText = (text: string): string =>
  text.replace(/[^\w\x80-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

/** Matches if the `state` attribute names the flag, or is absent and the flag is on initially. */
function byStateAttribute(schema: Schema, name: string): string {
  const named = `[state~="${escape(name)}"]`;
  return schema.bitsOf(name) & schema.initial ? anyOf([named, ':not([state])']) : named;
}

/** Matches if the attribute of the flag's source turns the flag on. */
function bySource(schema: Schema, flag: string): string {
  const bit = schema.bitsOf(flag);
  const declared = schema.sources.find(({ mask }) => mask & bit);
  if (!declared?.source.attribute) return anyOf([]);
  const attribute = escape(declared.attribute);
  const values = declared.source.values?.map((value) => `[${attribute}="${escape(value)}" i]`);
  const { default: fallback } = declared.source;
  if (fallback !== undefined) {
    // A selector cannot parse a number, so any other text counts as differing from the default.
    const texts = typeof fallback === 'number' ? [String(fallback), ''] : [fallback];
    const isDefault = texts.map((text) => `[${attribute}="${escapeText(text)}"]`);
    return `[${attribute}]:not(${isDefault.join()})`;
  }
  if (!values) return `[${attribute}]`;
  const index = declared.bits.indexOf(bit);
  // The first variant is the default, so it is on unless the attribute names another.
  return index === 0 ? `:not(${anyOf(values.slice(1))})` : values[index]!;
}

/** Returns a function that gives, for each flag of a class, a selector on the element's markup. */
export function byAttributes({ schema, implying }: Registry): FlagSelector {
  const implied = implying.flatMap(({ matcher, implies }) =>
    implies.map((bits) => ({ matcher, bits })),
  );
  // The other flags of each exclusive group that this flag is in.
  const excludedBy = (name: string): number => {
    const bit = schema.bitsOf(name);
    return schema.groups.reduce((all, group) => (group & bit ? all | group : all), 0) & ~bit;
  };

  const byInputs: FlagSelector = (name) => {
    const own = byStateAttribute(schema, name);
    if (!schema.sources.length) return own;
    // Within a group, a flag in the `state` attribute wins over a source.
    const excluded = schema.names(excludedBy(name)).map((other) => byStateAttribute(schema, other));
    return anyOf([own, `${bySource(schema, name)}:not(${anyOf(excluded)})`]);
  };

  // Each `flags()` rule, in cascade order, can turn the flag on or displace it from its group.
  return (name) =>
    implied.reduce((earlier, { matcher, bits }) => {
      const gate = gateOf(schema, matcher, byInputs) || '*';
      if (schema.resolve(bits) & schema.bitsOf(name)) return anyOf([earlier, gate]);
      return bits & excludedBy(name) ? `${earlier}:not(${gate})` : earlier;
    }, byInputs(name));
}
