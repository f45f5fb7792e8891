import { entriesOf } from '../../support/arguments.js';
import type { Following } from '../../values/result.js';
import { attributePart } from './attribute-place.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

/** Attributes by name. `true` is present, `false` and `null` absent; `aria-*` spells booleans out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

export function attributeText(name: string, value: Attributes[string]): string | null {
  if (typeof value === 'boolean' && !/^aria-/i.test(name)) return value ? '' : null;
  return value == null ? null : String(value);
}

/**
 * Sets attributes, and restores them when it is reverted. `true` adds an empty attribute, and
 * `false` or `null` removes one.
 *
 * @example
 * ```ts
 * import { Decorable, attrs } from 'decorable';
 *
 * class Panel extends Decorable(HTMLElement) {}
 * Panel.prepare('disabled', attrs({ inert: true, title: 'Not available' }));
 * ```
 */
export function attrs(attributes: Attributes): BuiltIn<Element>;
/**
 * Sets attributes. A value may be a function of the element, which is re-evaluated when its data
 * changes.
 */
export function attrs<T extends Element = HTMLElement>(
  attributes: Following<Attributes, T>,
): BuiltIn<T> & object;
export function attrs(attributes: Following<Attributes, never>): BuiltIn<Element> {
  const parts = entriesOf('attrs', attributes).map(([name, given]) =>
    attributePart<Attributes[string]>(name, given, (value) => attributeText(name, value)),
  );
  return builtIn(parts);
}
