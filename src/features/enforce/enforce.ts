import { isPlaced, type PlacedPart } from '../../values/place.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';
import { mapNested, type Decorations } from '../../core/rules/part.js';
import { partsOf } from '../../core/rules/parts-of.js';
import { EnforcedBinding } from './enforced-binding.js';

function enforcedPart(part: PlacedPart): PlacedPart {
  return {
    ...part,
    isPlannable: false,
    isPersistent: true,
    runsEveryUpdate: true,
    createJob(target: Element, owner) {
      const isObservable = !!target.ownerDocument && !!this.placeOn(target)?.mutationsOn?.(target);
      if (isObservable) return new EnforcedBinding(target, this, owner);
      return part.createJob.call(this, target, owner);
    },
  };
}

/**
 * Applies decorations, and in a microtask puts back the attributes, classes, inline styles
 * and text that other code overwrites. Use it for a rule that must survive a framework's render, a
 * swap or a DOM morph. Anything else among the decorations works as it does outside.
 *
 * @example
 * ```ts
 * import { Decorable, attrs, enforce, props, within } from 'decorable';
 *
 * class Card extends Decorable(HTMLElement, { states: ['saving'] }) {}
 * Card.prepare(
 *   'saving',
 *   enforce(attrs({ inert: true }), within('button', props({ textContent: 'Saving…' }))),
 * );
 * ```
 */
export function enforce<T = Element>(...decorations: Decorations<NoInfer<T>>): BuiltIn<T>;
/** Enforces decorations. Its target has the narrowest type that any of them needs. */
export function enforce<T>(...decorations: Decorations<T>): BuiltIn<T>;
export function enforce<T>(...decorations: Decorations<T>): BuiltIn<T> {
  return builtIn(
    mapNested(partsOf(decorations), (part) => (isPlaced(part) ? enforcedPart(part) : part)),
  );
}
