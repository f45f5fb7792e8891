import type { Decorations } from '../decorator/part.js';
import { partsOf } from '../decorator/parts-of.js';
import { EnforcedBinding } from '../values/enforced-binding.js';
import type { ValuePart } from '../values/place.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** The same as `attrs`, `classes` or `style` alone, but what other code overwrites is put back. */
export function enforce(...decorations: Decorations<Element>): BuiltIn<Element> {
  const parts = (partsOf(decorations) as ValuePart<Element>[]).map((part) => {
    if (!part.attribute) {
      throw new TypeError(
        'enforce() takes attrs(), classes() and style(): put the rest beside it.',
      );
    }
    return { ...part, Job: EnforcedBinding, isPlannable: false, lasts: true, runsEveryUpdate: true };
  });
  return builtIn(parts);
}
