/**
 * A source is declared once for a class, and has a tracker on each element. That keeps the
 * source's flags, and calls `requestTransition` on the state controller when they have changed.
 */
import type { DeclaredSource, SourceFunction } from '../state/source.js';
import { attempt } from '../../support/report.js';
import type { StateController } from './state-controller.js';

/** As on a Lit reactive controller, each callback is optional. */
export interface SourceTracker extends Upgradable {
  /** The source's flags that are on. */
  readonly bits: number;
  /** Reads whatever may have changed without a callback. */
  read?(): void;
  connect?(): void;
  disconnect?(): void;
  attributeChanged?(name: string): void;
  formDisabled?(): void;
  formReset?(): void;
  /** On a server, puts its value into the markup. */
  prerender?(): void;
  /** Sets its property to match a change of `state`. Returns the flags that it has handled. */
  changeFlags?(off: number, on: number): number;
  /** For a source that depends on the state: updates `bits`, and returns whether they changed. */
  adjustTo?(state: number): boolean;
}

export type SourceCallback = 'read' | 'connect' | 'disconnect' | 'formDisabled' | 'prerender';

/** Has accessors on the prototype, which a property on the element itself would hide. */
export interface Upgradable {
  readonly attribute?: string;
  readonly properties?: readonly string[];
  /** Takes the value of such a property. It was set before the upgrade, or else is a class field. */
  upgradeProperty?(property: string, value: unknown, beforeUpgrade: boolean): void;
}

export function createSourceTracker(
  controller: StateController,
  declared: DeclaredSource,
): SourceTracker {
  const source: Partial<DeclaredSource['source']> = declared.source;
  if (source.createTracker) return source.createTracker(controller, declared);
  return new FunctionTracker(controller, source as SourceFunction<object>, declared.mask);
}

/** Runs a user's source function while the element is connected. */
class FunctionTracker implements SourceTracker {
  bits = 0;
  readonly #controller: StateController;
  readonly #run: SourceFunction<object>;
  readonly #mask: number;
  /** The `set` that the current run was given. A call of an earlier one is ignored. */
  #set?: (on: unknown) => void;
  #undo: unknown;

  constructor(controller: StateController, run: SourceFunction<object>, mask: number) {
    this.#controller = controller;
    this.#run = run;
    this.#mask = mask;
  }

  connect(): void {
    if (this.#set) return;
    const set = (on: unknown): void => {
      if (this.#set !== set) return;
      this.bits = on ? this.#mask : 0;
      this.#controller.requestTransition();
    };
    const run = this.#run;
    this.#set = set;
    this.#undo = attempt(() => run(this.#controller.target, set));
  }

  disconnect(): void {
    const undo = this.#undo;
    this.#set = this.#undo = undefined;
    this.bits = 0;
    if (typeof undo === 'function') attempt(() => undo());
  }
}
