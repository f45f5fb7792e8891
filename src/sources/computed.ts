import type { SourceController } from '../decorator/source-controller.js';
import { asyncObserved } from '../decorator/controllers.js';
import type { StateController } from '../decorator/state-controller.js';
import {
  markSourceFactory,
  type ComputedSource,
  type DeclaredSource,
  type SourceFunction,
} from '../state/source.js';
import { report } from '../support/report.js';

/** Enough for flags that build on each other, and an end to one that contradicts itself. */
const MAX_TURNS = 32;

function createController(
  controller: StateController,
  { name, mask }: DeclaredSource,
  test: (element: never) => unknown,
): SourceController {
  let turns = 0;
  let failed = false;
  function isOn(): unknown {
    try {
      if (turns === MAX_TURNS) {
        throw new Error(`Source "${name}" never settles: do not compute it from its own flag.`);
      }
      const result = test(controller.target as never);
      failed = false;
      return result;
    } catch (error) {
      // It is asked often, and need not fill the console.
      if (!failed) report(error);
      failed = true;
    }
  }

  const follower = {
    bits: 0,
    adjustTo(state: number): boolean {
      const bits =
        controller.isInitialized && controller.withProvisionalState(state, isOn) ? mask : 0;
      const changed = bits !== follower.bits;
      follower.bits = bits;
      turns = changed ? Math.min(turns + 1, MAX_TURNS) : 0;
      return changed;
    },
  };
  (controller.dependents ??= new Set()).add({ reevaluate: () => controller.recomputeState() });
  // Lit would ask only as it renders, which is too late for `animate`.
  if ('addController' in controller.target) asyncObserved().add(new WeakRef(controller));
  return follower;
}

/** A flag that is on while a function of the element gives a truthy result. */
export function computed<T = HTMLElement>(test: (element: T) => unknown): ComputedSource<T> {
  if (typeof test !== 'function') {
    throw new TypeError(`Bad argument ${String(test)}: use computed((el) => el.value.length > 5).`);
  }
  const once: SourceFunction<T> = (element, set) => set(test(element));
  return Object.assign(once, {
    createController: (controller: StateController, declared: DeclaredSource) =>
      createController(controller, declared, test as never),
  });
}
markSourceFactory(computed);
