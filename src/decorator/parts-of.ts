import { STEPS, type Step } from '../support/protocol.js';
import { releaseKey } from '../support/shared.js';
import { FunctionJob } from './function-job.js';
import type { Part } from './part.js';
import { RENDERED } from './phase.js';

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
    // Copies, since one decoration may be used twice, and a runner tells parts apart by identity.
    if (parts) return parts.map((part) => ({ ...part }));
    const lasts = !!(Reflect.get(decoration, STEPS) as Step[] | undefined)?.some(
      (step) => step.lasts,
    );
    const run = decoration;
    return [
      { kind: 'function', phase: RENDERED, Job: FunctionJob, run, lasts, writes: true } as Part,
    ];
  });
}
