import type { Test } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import type { Slot } from './cell.js';
import type { Job } from './job.js';

/**
 * The unit that every decoration comes down to. The transition code knows these traits and no
 * built-in by name: a plain function is a step with `run` alone.
 */
export interface Step<T = object> {
  /** Acts on the target, and may return an undo. It runs again on each transition, unless… */
  run?(target: T, job: Job): unknown;
  /** …it lasts: then it runs once, for as long as its condition holds. */
  lasts?: boolean;
  /** Values to hold, which are written only when they change and are restored afterwards. */
  values?(target: T): readonly (readonly [Slot<T>, unknown])[];
  /** Further steps to take in this one's place in the order. Asked at every update. */
  expand?(target: T, job: Job): Step[];
  /** The object to act on, if it is not the stage's own. */
  target?: object;
  /** Turns all such steps of a registry into one fixture, for hosts that CSS can test. */
  compile?(rules: readonly Rule[], schema: Schema): Fixture;
  /** This step's place among those that compile, in cascade order, from 1. */
  place?: number;
}

/** Steps, and when they hold. */
export interface Rule {
  readonly test: Test;
  readonly steps: readonly Step[];
}

/** Something that a host wears in every state, and that follows the state with no script. */
export interface Fixture {
  /** Called on each connection, and harmless to repeat. */
  attach(host: Element): void;
  detach(host: Element): void;
  /** The same as CSS that needs no script at all. */
  prerender(): string;
}

export const STEPS = Symbol.for('decorable.steps');

/** The steps of some decorations: fresh copies, since a stage tells steps apart by identity. */
export function stepsOf(decorations: readonly unknown[]): Step[] {
  return decorations.flatMap((decoration) => {
    if (typeof decoration !== 'function') {
      throw new TypeError(
        `Bad decoration ${String(decoration)}: use a function, such as style({…}).`,
      );
    }
    const steps = (decoration as { [STEPS]?: Step[] })[STEPS];
    return steps?.map((step) => ({ ...step })) ?? { run: (target): unknown => decoration(target) };
  });
}
