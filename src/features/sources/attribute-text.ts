/**
 * Converts between the three forms of an attribute source: the attribute's text, the property's
 * value and the flag. A source is a boolean attribute, a text or number attribute if it has a
 * `default`, or an enumerated attribute if it has `values`.
 * As in HTML, an enumerated attribute ignores case, and
 * has a default (the first value) for when it is missing or invalid.
 */
import type { DeclaredSource } from '../../core/state/source.js';
import { warn } from '../../support/report.js';

/** The text of an attribute, or `null` if it is absent. */
export type AttributeValue = string | null;

const foldCase = (text: string): string => text.toLowerCase().normalize();

/** The value of a text or number attribute. */
function parse(text: AttributeValue, fallback: string | number): string | number {
  if (typeof fallback === 'string') return text ?? fallback;
  // `Number` would read a blank text as 0.
  const number = text?.trim() ? Number(text) : NaN;
  return Number.isNaN(number) ? fallback : number;
}

/** The bit that an attribute turns on, or 0. An unknown keyword is warned of on `element`. */
export function toFlag(
  { name, source, bits, mask }: DeclaredSource,
  text: AttributeValue,
  element: Element,
): number {
  const { values } = source;
  if (source.default !== undefined) {
    return parse(text, source.default) === source.default ? 0 : mask;
  }
  if (!values) return text === null ? 0 : mask;

  let index = text ? values.indexOf(text) : 0;
  if (index < 0) index = values.findIndex((value) => foldCase(value) === foldCase(text!));
  if (index < 0) {
    warn(element, `Unknown ${name} "${text!.slice(0, 100)}": use one of ${values.join(', ')}.`);
  }
  return bits[Math.max(index, 0)]!;
}

/** The value of the property, given the attribute's text and the result of `toFlag` for it. */
export function toProperty(
  { source, bits }: DeclaredSource,
  text: AttributeValue,
  flag: number,
): unknown {
  if (source.default !== undefined) return parse(text, source.default);
  return source.values ? source.values[bits.indexOf(flag)] : !!flag;
}

/** The attribute's text for a value that is assigned to the property. */
export function toAttribute({ source }: DeclaredSource, value: unknown): AttributeValue {
  if (source.default !== undefined) return value == null ? null : String(value);
  if (!source.values) return value ? '' : null;
  // Frameworks assign one of these to remove a binding, so none of them is an unknown keyword.
  return value == null || value === '' || value === false ? null : String(value);
}
