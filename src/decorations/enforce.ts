import type { Decorations } from '../decorator/part.js';
import { partsOf } from '../decorator/parts-of.js';
import { EnforcedHold } from '../values/enforced-hold.js';
import { valuesPart } from '../values/hold.js';
import type { HeldValues } from '../values/value.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** The same as `attrs`, `classes` or `style` alone, but what other code overwrites is put back. */
export function enforce(...decorations: Decorations<Element>): BuiltIn<Element> {
  const parts = (partsOf(decorations) as Partial<HeldValues<Element>>[]).map((part) => {
    if (!part.valuesOf || !part.inAttributes) {
      throw new TypeError(
        'enforce() takes attrs(), classes() and style(): put the rest beside it.',
      );
    }
    return { ...valuesPart(part.valuesOf, EnforcedHold<Element>), inAttributes: true, lasts: true };
  });
  return builtIn(parts);
}
