import type { Follower } from '../decorator/follower.js';
import { lagging, type StateController } from '../decorator/state-controller.js';
import {
  makesSource,
  type ComputedSource,
  type DeclaredSource,
  type SourceFunction,
} from '../state/source.js';
import { report } from '../support/report.js';

/** Enough for flags that build on each other, and an end to one that contradicts itself. */
const MAX_TURNS = 32;

function follow(
  controller: StateController,
  { name, mask }: DeclaredSource,
  test: (element: never) => unknown,
): Follower {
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
    yieldsTo(state: number): boolean {
      const bits = controller.awake && controller.supposing(state, isOn) ? mask : 0;
      const changed = bits !== follower.bits;
      follower.bits = bits;
      turns = changed ? Math.min(turns + 1, MAX_TURNS) : 0;
      return changed;
    },
  };
  (controller.askers ??= new Set()).add({ askAgain: () => controller.sum() });
  // Lit would ask only as it renders, which is too late for `animate`.
  if ('addController' in controller.target) lagging().add(new WeakRef(controller));
  return follower;
}

/** A flag that is on while a function of the element gives a truthy result. */
export function computed<T = HTMLElement>(test: (element: T) => unknown): ComputedSource<T> {
  if (typeof test !== 'function') {
    throw new TypeError(`Bad argument ${String(test)}: use computed((el) => el.value.length > 5).`);
  }
  const once: SourceFunction<T> = (element, set) => set(test(element));
  return Object.assign(once, {
    follow: (controller: StateController, declared: DeclaredSource) =>
      follow(controller, declared, test as never),
  });
}
makesSource(computed);
