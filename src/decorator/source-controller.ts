import type { SourceFunction } from '../state/source.js';
import { attempt } from '../support/report.js';

/** One source at work on one element. When its bits change, it has its controller take a new sum. */
export interface SourceController extends Upgradable {
  /** The flags that it says are on. */
  readonly bits: number;
  /** Looks again at what may have changed with no callback to tell of it. */
  read?(): void;
  connect?(): void;
  disconnect?(): void;
  attributeChanged?(name: string): void;
  formDisabled?(): void;
  formReset?(): void;
  /** On a server, puts what it knows into the markup. */
  prerender?(): void;
  /** Takes a change to its flags, if it has a property. Gives the bits that it has dealt with. */
  changeFlags?(off: number, on: number): number;
  /** Sees the sum, and gives whether that has changed its bits. */
  adjustTo?(state: number): boolean;
}

/** An input to the state may have an attribute, and properties that script may set at any time. */
export interface Upgradable {
  readonly attribute?: string;
  readonly properties?: readonly string[];
  /** Takes a value that was left on the element, before the upgrade or else by a class field. */
  upgradeProperty?(property: string, value: unknown, beforeUpgrade: boolean): void;
}

/** Follows a source that is a function. */
export function followFunction(
  controller: { readonly target: object; recomputeState(): void },
  run: SourceFunction<never>,
  mask: number,
): SourceController {
  /** Of the run that is under way. What an earlier one calls is ignored. */
  let current: ((on: unknown) => void) | undefined;
  let undo: unknown;
  const follower = {
    bits: 0,
    connect(): void {
      if (current) return;
      const set = (current = (on): void => {
        if (current !== set) return;
        follower.bits = on ? mask : 0;
        controller.recomputeState();
      });
      undo = attempt(() => run(controller.target as never, set));
    },
    disconnect(): void {
      const last = undo;
      current = undo = undefined;
      follower.bits = 0;
      if (typeof last === 'function') attempt(last as () => void);
    },
  };
  return follower;
}
