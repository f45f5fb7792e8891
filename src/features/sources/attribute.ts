import type { StateController } from '../../core/rules/state-controller.js';
import {
  markSourceFactory,
  type AttributeSource,
  type NumberSource,
  type TextSource,
  type VariantSource,
} from '../../core/state/source.js';
import { ReflectedAttribute } from './attribute-tracker.js';
import { DirtyAttribute } from './dirty-attribute.js';
import { defineProperties } from './members.js';

/** With `reflect: false` the attribute is only the default, as `value` is on an `<input>`. */
type Options = { default?: string | number; reflect?: boolean };

/** JSON would show `NaN` as `null`. */
const spellNaN = (_key: string, value: unknown): unknown => (Number.isNaN(value) ? 'NaN' : value);

/**
 * A source for a text attribute. It adds a string property, and its flag is on while that differs
 * from `default`. With `reflect: false`, the attribute is only the default value, as on an
 * `<input>`.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, style } from 'decorable';
 *
 * const value = attribute({ default: '', reflect: false });
 * class Search extends Decorable(HTMLElement, { sources: { value } }) {}
 * Search.prepare({ not: 'value' }, style({ color: 'gray' }));
 * ```
 */
export function attribute(options: {
  default: string;
  reflect: false;
}): TextSource & { reflect: false };
/** A source for a text attribute. It adds a string property, and is on while that is not `default`. */
export function attribute(options: { default: string; reflect?: boolean }): TextSource;
/**
 * A source for a number attribute. It adds a number property, and its flag is on while that differs
 * from `default`. An attribute that is missing, empty or not a number reads as the default.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, style } from 'decorable';
 *
 * class Bar extends Decorable(HTMLElement, { sources: { percent: attribute({ default: 0 }) } }) {}
 * Bar.prepare('percent', style({ width: (bar) => `${bar.percent}%` }));
 * ```
 */
export function attribute(options: {
  default: number;
  reflect: false;
}): NumberSource & { reflect: false };
/** A source for a number attribute. It adds a number property, and is on while that is not `default`. */
export function attribute(options: { default: number; reflect?: boolean }): NumberSource;
/**
 * A source like a checkbox's `checked`. The boolean attribute is only the default, and the property
 * overrides it until the form is reset.
 */
export function attribute(options: { reflect: false }): AttributeSource & { reflect: false };
/**
 * A source whose flag is on while the element has the boolean attribute of the same name. It adds a
 * property that reflects the attribute.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, style } from 'decorable';
 *
 * class Drawer extends Decorable(HTMLElement, { sources: { open: attribute() } }) {}
 * Drawer.prepare({ not: 'open' }, style({ display: 'none' }));
 * ```
 */
export function attribute(options?: { reflect?: boolean }): AttributeSource;
/**
 * A source with a flag `name-value` for each of the values. The attribute picks one, and the first
 * is the default.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, style } from 'decorable';
 *
 * const size = attribute(['medium', 'small']);
 * class Badge extends Decorable(HTMLElement, { sources: { size } }) {}
 * Badge.prepare('size-small', style({ fontSize: '0.75em' }));
 * ```
 */
export function attribute<const Value extends string>(
  values: readonly Value[],
): VariantSource<Value>;
export function attribute(given: Options | readonly string[] = {}): AttributeSource {
  const isDefault = (value: unknown): boolean =>
    typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value));
  const isOption = ([key, value]: [string, unknown]): boolean =>
    key === 'reflect' || (key === 'default' && isDefault(value));
  const isValid = Array.isArray(given)
    ? given.every((value) => typeof value === 'string')
    : Object(given) === given && Object.entries(given).every(isOption);
  if (!isValid) {
    throw new TypeError(
      `Bad argument ${JSON.stringify(given, spellNaN)}: use attribute(['a', 'b']), attribute({ default: 'text' }), attribute({ default: 0 }) or attribute({ reflect: false }).`,
    );
  }
  const Tracker = (given as Options).reflect === false ? DirtyAttribute : ReflectedAttribute;
  return {
    attribute: true,
    ...(Array.isArray(given) ? { values: [...(given as string[])] } : (given as Options)),
    createTracker: (controller: StateController, declared) => new Tracker(controller, declared),
    define: defineProperties,
  };
}
markSourceFactory(attribute);
