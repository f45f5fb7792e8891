import type { Decorations, ValuePart } from '../../core/rules/part.js';
import { partsOf } from '../../core/rules/parts-of.js';
import { EnforcedBinding } from './enforced-binding.js';
import { builtIn, type BuiltIn } from '../../core/rules/decoration.js';

/**
 * Applies `attrs`, `classes` or `style`, and by the next microtask puts back what other code
 * overwrites. Use it for a value that must survive a framework's render or a DOM morph.
 *
 * @example
 * ```ts
 * import { Decorable, attrs, enforce } from 'decorable';
 *
 * class Card extends Decorable(HTMLElement) {}
 * Card.prepare('disabled', enforce(attrs({ inert: true })));
 * ```
 */
export function enforce(...decorations: Decorations<Element>): BuiltIn<Element> {
  const parts = partsOf(decorations).map((part): ValuePart => {
    if (part.kind !== 'value' || !part.attribute) {
      throw new TypeError(
        'enforce() takes attrs(), classes() and style(): pass other decorations separately.',
      );
    }
    return {
      ...part,
      isPlannable: false,
      isPersistent: true,
      runsEveryUpdate: true,
      createJob(element: Element, owner) {
        return new EnforcedBinding(element, this, owner);
      },
    };
  });
  return builtIn(parts);
}
