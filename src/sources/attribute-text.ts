import type { DeclaredSource } from '../state/source.js';
import { warn } from '../support/report.js';

// How the text of an attribute, the value of its property and its flag stand for each other.

/** What an attribute says, or `null` if there is none. */
export type AttributeValue = string | null;

const foldCase = (text: string): string => text.toLowerCase().normalize();

export function toFlag(
  { name, source, bits, mask }: DeclaredSource,
  text: AttributeValue,
  element: Element,
): number {
  const { values } = source;
  if (!values) return text === null || text === source.default ? 0 : mask;

  let index = text ? values.indexOf(text) : 0;
  if (index < 0) index = values.findIndex((value) => foldCase(value) === foldCase(text!));
  if (index < 0) {
    warn(element, `Unknown ${name} "${text!.slice(0, 100)}": use one of ${values.join(', ')}.`);
  }
  return bits[Math.max(index, 0)]!;
}

export function toProperty(
  { source, bits }: DeclaredSource,
  text: AttributeValue,
  flag: number,
): unknown {
  if (source.default !== undefined) return text ?? source.default;
  return source.values ? source.values[bits.indexOf(flag)] : !!flag;
}

export function toAttribute({ source }: DeclaredSource, value: unknown): AttributeValue {
  if (source.default !== undefined) return value == null ? null : String(value);
  if (!source.values) return value ? '' : null;
  // These are how frameworks remove a binding.
  return value == null || value === '' || value === false ? null : String(value);
}
