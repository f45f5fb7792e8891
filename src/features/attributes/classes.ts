import { isRecord } from '../../core/state/input.js';
import { valuePart } from '../../values/value-part.js';
import type { Place } from '../../values/place.js';
import { simplePlace } from '../../values/simple-place.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

const classPlace = (name: string): Place =>
  simplePlace({
    key: `class ${name}`,
    empty: false,
    read: (element) => element.classList.contains(name),
    mutationsOn: () => ({ attributeFilter: ['class'] }),
    write(element, on: boolean) {
      const { classList } = element;
      classList.toggle(name, on);
      if (!on && !classList.length) element.removeAttribute('class');
    },
  });

/** Names separated by whitespace, a record of names and whether each is on, or a list of these. */
export type ClassNames =
  | string
  | Readonly<Record<string, unknown>>
  | readonly (ClassNames | number | boolean | null | undefined)[];

function namesIn(input: unknown): string[] {
  if (Array.isArray(input)) return input.flatMap(namesIn);
  if (isRecord(input)) return Object.keys(input).flatMap((key) => (input[key] ? namesIn(key) : []));
  return input && input !== true ? (String(input).match(/[^ \t\n\f\r]+/g) ?? []) : [];
}

/**
 * Adds class names. When it is reverted, those that the element had already stay.
 *
 * @example
 * ```ts
 * import { Decorable, classes } from 'decorable';
 *
 * class Row extends Decorable(HTMLElement) {}
 * Row.prepare('selected', classes('ring bg-amber'));
 * ```
 */
export function classes(names: ClassNames): BuiltIn<Element> {
  if (typeof names !== 'string' && !Array.isArray(names) && !isRecord(names)) {
    throw new TypeError(`Bad argument ${String(names)}: use classes('a b'), an array or a record.`);
  }
  const parts = namesIn(names).map((name) => valuePart(true, classPlace(name)));
  return builtIn(parts.map((part) => ({ ...part, attribute: 'class' })));
}
