/**
 * The `computed` source. Its function may read the state, which in turn includes its flag. So it is
 * evaluated against a provisional state, again and again until no flag changes.
 */
import type { SourceTracker } from '../../core/rules/source-tracker.js';
import { asyncObserved } from '../../core/rules/controllers.js';
import type { StateController } from '../../core/rules/state-controller.js';
import {
  markSourceFactory,
  type ComputedSource,
  type DeclaredSource,
  type SourceFunction,
} from '../../core/state/source.js';
import { report } from '../../support/report.js';

/** This is enough for flags that depend on each other, and stops one that contradicts itself. */
const MAX_TURNS = 32;

function createTracker<T>(
  controller: StateController<T & object>,
  { name, mask }: DeclaredSource,
  test: (element: T) => unknown,
): SourceTracker {
  let turns = 0;
  let failed = false;
  function isOn(): unknown {
    try {
      if (turns === MAX_TURNS) {
        throw new Error(`Source "${name}" never settles: do not compute it from its own flag.`);
      }
      const result = test(controller.target);
      failed = false;
      return result;
    } catch (error) {
      // It is evaluated often, so only the first of a run of errors is reported.
      if (!failed) report(error);
      failed = true;
    }
  }

  const tracker = {
    bits: 0,
    adjustTo(state: number): boolean {
      const bits =
        controller.isInitialized && controller.withProvisionalState(state, isOn) ? mask : 0;
      const changed = bits !== tracker.bits;
      tracker.bits = bits;
      turns = changed ? Math.min(turns + 1, MAX_TURNS) : 0;
      return changed;
    },
  };
  controller.addDependent({ reevaluate: () => controller.requestTransition() });
  // A change of a Lit property is otherwise seen only at the next render, too late for `animate`.
  if ('addController' in controller.target) asyncObserved().add(new WeakRef(controller));
  return tracker;
}

/**
 * A source whose flag is on while a function of the element returns a truthy value. The function is
 * re-evaluated after each transition, after a change of an attribute source, and before each Lit
 * render.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, computed, style } from 'decorable';
 *
 * class Note extends Decorable(HTMLElement, {
 *   sources: {
 *     text: attribute({ default: '' }),
 *     long: computed((note) => note.text.length > 140),
 *   },
 * }) {}
 * Note.prepare('long', style({ color: 'firebrick' }));
 * ```
 */
export function computed<T = HTMLElement>(test: (element: T) => unknown): ComputedSource<T> {
  if (typeof test !== 'function') {
    throw new TypeError(`Bad argument ${String(test)}: use computed((el) => el.value.length > 5).`);
  }
  const once: SourceFunction<T> = (element, set) => set(test(element));
  return Object.assign(once, {
    createTracker: (controller: StateController<T & object>, declared: DeclaredSource) =>
      createTracker(controller, declared, test),
  });
}
markSourceFactory(computed);
