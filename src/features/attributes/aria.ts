/**
 * The `aria` decoration. On a decorable element it sets the default semantics in
 * `ElementInternals`. Any other element has none that we can reach, and gets attributes.
 */
import type { Place, PlacedPart } from '../../values/place.js';
import { elementControllerOf } from '../../core/element/element-controller-of.js';
import { entriesOf } from '../../support/arguments.js';
import { attempt, warn } from '../../support/report.js';
import type { Following } from '../../values/result.js';
import { attributePlace } from './attribute-place.js';
import { valuePart } from '../../values/value-part.js';
import { simplePlace } from '../../values/simple-place.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

type Settable<Value> = Value extends string ? string | number | boolean : Value;

/** ARIA by the names of its properties, without the prefix: `role`, `checked`, `valueNow`. */
export type Semantics = {
  readonly [
    Name in keyof ARIAMixin as Name extends `aria${infer Rest}` ? Uncapitalize<Rest> : Name
  ]?: Settable<ARIAMixin[Name]> | undefined;
};

function internalsOf(element: Element): ElementInternals | undefined {
  const internals = elementControllerOf(element)?.internals;
  if (!internals?.attached) return;
  const { attached, states } = internals;
  if (states) return attached;
  // With no custom states this is an emulator, and jsdom 26 throws at any use of ARIA.
  return attempt(
    () => (attached.role === undefined ? undefined : attached),
    () => {},
  );
}

function ariaValue(key: string, given: unknown): PlacedPart {
  const name = key === 'role' ? key : `aria${key[0]!.toUpperCase()}${key.slice(1)}`;
  const isText = !/Elements?$/.test(key) && (typeof given !== 'object' || !given);
  const attribute = key === 'role' ? key : `aria-${key.replace(/Elements?$/, '').toLowerCase()}`;
  const asAttribute = attributePlace(attribute);
  // A reference to an element cannot be an attribute, so it falls back to the element's property.
  const ownerOf = (element: Element): object => internalsOf(element) ?? element;
  const property = simplePlace({
    key: `aria ${name}`,
    empty: null,
    // A clone has new internals, and copies no property.
    isPrivate: true,
    isExclusive: (element) => isText && !elementControllerOf(element)!.internals.isShared,
    // Setting the element's property empties the attribute, so it is the IDs that have to be saved.
    read: (element) =>
      (!internalsOf(element) && element.getAttribute(attribute)) ||
      Reflect.get(ownerOf(element), name),
    write(element, value) {
      if (typeof value === 'string' && !internalsOf(element)) {
        element.setAttribute(attribute, value);
      } else {
        (ownerOf(element) as Record<string, unknown>)[name] = value;
      }
    },
  });
  // A list of elements reads back as another list, which an edit could not recognize.
  if (!isText) property.edit = undefined;

  function placeOn(element: Element): Place | undefined {
    const internals = internalsOf(element);
    if (!internals && isText) return asAttribute;
    if (name in ownerOf(element)) return property;
    // An emulator lacks many properties, and a warning for each would only be noise.
    if (!internals?.states) return;
    warn(
      element,
      `aria() skips "${key}", which this browser does not know: check the spelling, or use attrs().`,
    );
  }
  return valuePart(given, placeOn, (value) =>
    typeof value === 'object' || value === undefined ? (value ?? null) : String(value),
  );
}

/**
 * Gives an element a role and ARIA states through `ElementInternals`, with no attribute. The page's
 * own `role` and `aria-*` override them. An element that is not decorable gets attributes instead.
 *
 * @example
 * ```ts
 * import { Decorable, aria } from 'decorable';
 *
 * class Option extends Decorable(HTMLElement) {}
 * Option.prepare({}, aria({ role: 'option', selected: false }));
 * Option.prepare('selected', aria({ selected: true }));
 * ```
 */
export function aria(semantics: Semantics): BuiltIn<Element>;
/**
 * Gives an element a role and ARIA states. A value may be a function of the element, which is
 * re-evaluated when its data changes.
 */
export function aria<T extends Element = HTMLElement>(
  semantics: Following<Semantics, T>,
): BuiltIn<T> & object;
export function aria(semantics: Following<Semantics, never>): BuiltIn<Element> {
  const entries = entriesOf<unknown>('aria', semantics);
  for (const [key] of entries) {
    if (!/^(?!aria)[a-z][a-zA-Z]*$/.test(key)) {
      throw new TypeError(`Bad ARIA name "${key}": use one such as role, checked or valueNow.`);
    }
  }
  return builtIn(entries.map((entry) => ariaValue(...entry)));
}
