import type { PlacedPart } from '../../values/place.js';
import { entriesOf } from '../../support/arguments.js';
import { attributePart } from './attribute-place.js';
import { DefaultBinding, defaultAttributeChanged } from './default-binding.js';
import { attributeText, type Attributes } from './attrs.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

/**
 * Sets attributes that the page has not set. If the page removes its own, the default returns by
 * the next microtask.
 *
 * @example
 * ```ts
 * import { Decorable, defaults } from 'decorable';
 *
 * class Chip extends Decorable(HTMLElement) {}
 * // <x-chip tabindex="-1"> keeps its own value.
 * Chip.prepare({ not: 'disabled' }, defaults({ tabindex: 0 }));
 * ```
 */
export function defaults(attributes: Attributes): BuiltIn<Element> {
  const parts = entriesOf('defaults', attributes).map(([name, value]): PlacedPart => {
    if (typeof value === 'function') {
      throw new TypeError(`defaults() takes no function for "${name}": use attrs().`);
    }
    const part = attributePart(name, value, () => ({ text: attributeText(name, value) }));
    // `observedAttributes` is case-sensitive, and has no namespaces.
    const isObservable = !part.mayOverlap && !name.includes(':');
    return {
      ...part,
      createJob(element: Element, owner) {
        return new DefaultBinding(element, this, owner);
      },
      isPlannable: false,
      isPersistent: true,
      attributeChanged: isObservable ? defaultAttributeChanged : undefined,
    };
  });
  return builtIn(parts);
}
