import { escape, gateOf, type FlagSelector } from '../css/gate.js';
import type { Registry } from '../decorator/registry.js';
import type { Schema } from '../state/schema.js';

const anyOf = (selectors: string[]): string => `:is(${selectors.join() || ':not(*)'})`;

const escapeText = (text: string): string =>
  text.replace(/[^\w\x80-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

function byStateAttribute(schema: Schema, name: string): string {
  const named = `[state~="${escape(name)}"]`;
  return schema.bitsOf(name) & schema.initial ? anyOf([named, ':not([state])']) : named;
}

function bySource(schema: Schema, flag: string): string {
  const bit = schema.bitsOf(flag);
  const declared = schema.sources.find(({ mask }) => mask & bit);
  if (!declared?.source.attribute) return anyOf([]);
  const attribute = escape(declared.attribute);
  const values = declared.source.values?.map((value) => `[${attribute}="${escape(value)}" i]`);
  const { default: blank } = declared.source;
  if (blank !== undefined) return `[${attribute}]:not([${attribute}="${escapeText(blank)}"])`;
  if (!values) return `[${attribute}]`;
  const index = declared.bits.indexOf(bit);
  return index ? values[index]! : `:not(${anyOf(values.slice(1))})`;
}

/** The sum that makes an element's state, as selectors on its markup. */
export function byAttributes({ schema, implying }: Registry): FlagSelector {
  const implied = implying.flatMap(({ matcher: test, implies }) =>
    implies.map((bits) => ({ test, bits })),
  );
  const rivalsOf = (name: string): number => {
    const bit = schema.bitsOf(name);
    return schema.groups.reduce((all, group) => (group & bit ? all | group : all), 0) & ~bit;
  };

  const byInputs: FlagSelector = (name) => {
    const own = byStateAttribute(schema, name);
    if (!schema.sources.length) return own;
    const rivals = schema.names(rivalsOf(name)).map((rival) => byStateAttribute(schema, rival));
    return anyOf([own, `${bySource(schema, name)}:not(${anyOf(rivals)})`]);
  };

  return (name) =>
    implied.reduce((earlier, { test, bits }) => {
      const gate = gateOf(schema, test, byInputs) || '*';
      if (schema.resolve(bits) & schema.bitsOf(name)) return anyOf([earlier, gate]);
      return bits & rivalsOf(name) ? `${earlier}:not(${gate})` : earlier;
    }, byInputs(name));
}
