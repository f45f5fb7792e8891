import type { Subject } from '../decorator/subject.js';
import {
  makesSource,
  type AttributeSource,
  type DeclaredSource,
  type VariantSource,
} from '../state/source.js';
import { AttributeFollower } from './attribute-follower.js';
import { defineProperty } from './members.js';

/** A flag that is on while the element has the boolean attribute of its name. */
export function attribute(options?: {
  /** If `false`, the attribute is only the default, as a checkbox's `checked` is. */
  reflect?: boolean;
}): AttributeSource;
/** A variant: a flag `name-value` for each value. The attribute picks one, or else the first is on. */
export function attribute<const Value extends string>(
  values: readonly Value[],
): VariantSource<Value>;
export function attribute(given: { reflect?: boolean } | readonly string[] = {}): AttributeSource {
  const isValid = Array.isArray(given)
    ? given.every((value) => typeof value === 'string')
    : Object(given) === given && Object.keys(given).every((key) => key === 'reflect');
  if (!isValid) {
    throw new TypeError(
      `Bad argument ${JSON.stringify(given)}: use attribute(['a', 'b']) or attribute({ reflect: false }).`,
    );
  }
  const reflects = !('reflect' in given) || given.reflect !== false;
  return {
    attribute: true,
    ...(Array.isArray(given) && { values: [...(given as string[])] }),
    follow: (subject: Subject<Element>, declared: DeclaredSource) =>
      new AttributeFollower(subject, declared, reflects),
    define: defineProperty,
  };
}
makesSource(attribute);
