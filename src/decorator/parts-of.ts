import { STEPS, type Step } from '../support/protocol.js';
import { releaseKey } from '../support/shared.js';
import { functionPart } from './function-job.js';
import type { Decoration, Part } from './part.js';

/** On a built-in: its parts. */
export const PARTS = releaseKey('parts');

/** The parts of some decorations. Another release's built-in is only a function. */
export function partsOf(decorations: readonly unknown[]): Part[] {
  return decorations.flatMap((decoration): readonly Part[] => {
    if (decoration === false || decoration === null) return [];
    if (typeof decoration !== 'function') {
      throw new TypeError(
        `Bad decoration ${String(decoration)}: use a function, such as style({…}).`,
      );
    }
    const parts = Reflect.get(decoration, PARTS) as Part[] | undefined;
    const steps = Reflect.get(decoration, STEPS) as Step[] | undefined;
    const lasts = !!steps?.some((step) => step.lasts);
    // Copies, since one decoration may be used twice, and a runner tells parts apart by identity.
    return (
      parts?.map((part) => ({ ...part })) ?? [functionPart(decoration as Decoration<never>, lasts)]
    );
  });
}
