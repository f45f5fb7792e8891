import { STEPS, type Step } from '../../support/protocol.js';
import { releaseKey } from '../../support/shared.js';
import { functionPart } from './function-job.js';
import type { Decoration, Part } from './part.js';

/** The key under which a built-in has its parts. */
export const PARTS = releaseKey('parts');

/** Breaks decorations into parts. A built-in of another release counts as a user's function. */
export function partsOf(decorations: readonly unknown[]): Part[] {
  return decorations.flatMap((decoration): readonly Part[] => {
    if (decoration === false || decoration === null) return [];
    if (typeof decoration !== 'function') {
      throw new TypeError(
        `Bad decoration ${String(decoration)}: use a function, such as style({…}).`,
      );
    }
    const parts = Reflect.get(decoration, PARTS) as Part[] | undefined;
    // A runner tells parts apart by identity, so a decoration that is used twice needs copies.
    if (parts) return parts.map((part) => ({ ...part }));

    const steps = Reflect.get(decoration, STEPS) as Step[] | undefined;
    return [
      functionPart(decoration as Decoration<object>, {
        requires: 'render',
        isPersistent: !!steps?.some((step) => step.lasts),
        hasUnknownWrites: true,
      }),
    ];
  });
}
