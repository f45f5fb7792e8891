import type { StateController } from '../decorator/state-controller.js';
import {
  markSourceFactory,
  type AttributeSource,
  type DeclaredSource,
  type TextSource,
  type VariantSource,
} from '../state/source.js';
import { AttributeController } from './attribute-controller.js';
import { defineProperties } from './members.js';

/** If `reflect` is `false`, the attribute is only the default, as an `<input>`'s `checked` and `value` are. */
type Options = { default?: string; reflect?: boolean };

/** Text: a string property, and a flag that is on while that differs from the default. */
export function attribute(options: {
  default: string;
  reflect: false;
}): TextSource & { reflect: false };
export function attribute(options: { default: string; reflect?: boolean }): TextSource;
/** As a checkbox's `checked`: the attribute is the default, and the property overrides it. */
export function attribute(options: { reflect: false }): AttributeSource & { reflect: false };
/** A flag that is on while the element has the boolean attribute of its name. */
export function attribute(options?: { reflect?: boolean }): AttributeSource;
/** A variant: a flag `name-value` for each value. The attribute picks one, or else the first is on. */
export function attribute<const Value extends string>(
  values: readonly Value[],
): VariantSource<Value>;
export function attribute(given: Options | readonly string[] = {}): AttributeSource {
  const isOption = ([key, value]: [string, unknown]): boolean =>
    key === 'reflect' || (key === 'default' && typeof value === 'string');
  const isValid = Array.isArray(given)
    ? given.every((value) => typeof value === 'string')
    : Object(given) === given && Object.entries(given).every(isOption);
  if (!isValid) {
    throw new TypeError(
      `Bad argument ${JSON.stringify(given)}: use attribute(['a', 'b']), attribute({ default: 'text' }) or attribute({ reflect: false }).`,
    );
  }
  return {
    attribute: true,
    ...(Array.isArray(given) ? { values: [...(given as string[])] } : (given as Options)),
    createController: (controller: StateController<Element>, declared: DeclaredSource) =>
      new AttributeController(controller, declared),
    define: defineProperties,
  };
}
markSourceFactory(attribute);
