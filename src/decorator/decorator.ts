import { animation } from '../support/protocol.js';
import { describe, matches, type Condition } from '../state/condition.js';
import type { StateInput } from '../state/input.js';
import type { StateList } from '../state/state-list.js';
import type { Decorations } from './part.js';
import { partsOf } from './parts-of.js';
import { applyParts } from './apply-parts.js';
import { CONTROLLER } from './controllers.js';
import type { StateController } from './state-controller.js';

/** One row of {@link Decorator.explain}. */
export interface Explanation {
  /** In flag names, such as `selected and not disabled`. */
  condition: string;
  /** The name of the class or theme that registered it, or `instance`. */
  origin: string;
  /** Whether the condition holds now. */
  active: boolean;
}

/** The state and the decorations of one object. */
export class Decorator<T, Flag extends string = string> {
  /**
   * An element gets another when it is upgraded.
   * @internal
   */
  declare [CONTROLLER]: StateController;

  /** @internal */
  constructor(controller: StateController) {
    this[CONTROLLER] = controller;
  }

  /** Reads as bits, and takes any state input. */
  get state(): number {
    return this[CONTROLLER].readState();
  }

  set state(input: StateInput<Flag>) {
    this[CONTROLLER].setState(input);
  }

  /** The flags that are on, in the manner of `classList`. */
  get stateList(): StateList<Flag> {
    return this[CONTROLLER].stateList as StateList<Flag>;
  }

  set stateList(input: StateInput<Flag>) {
    this.state = input;
  }

  /** Runs decorations now, in order, for good. */
  apply(...decorations: Decorations<T>): this {
    const { target } = this[CONTROLLER];
    const each = decorations.map((decoration) => partsOf([decoration]));
    animation().watcher?.watch(target, false);
    for (const parts of each) applyParts(target, parts);
    return this;
  }

  /** Registers decorations for while `condition` holds, in place of any that it had here. */
  prepare<Text extends string = never>(
    condition: Condition<Flag, Text>,
    ...decorations: Decorations<T>
  ): this {
    this[CONTROLLER].setRule(condition, partsOf(decorations));
    return this;
  }

  /** Removes the entry for `condition`, and undoes it. */
  unprepare<Text extends string = never>(condition: Condition<Flag, Text>): this {
    this[CONTROLLER].setRule(condition);
    return this;
  }

  /** Runs and asks the matching functions again, for those that depend on more than the state. */
  refresh(): this {
    this[CONTROLLER].recomputeState();
    this[CONTROLLER].requestUpdate('all');
    return this;
  }

  /** Lists the entries in cascade order, for `console.table`. Later ones win. */
  explain(): Explanation[] {
    const { state } = this;
    const { schema, registry } = this[CONTROLLER];
    return registry.rules.map(({ matcher: test, origin }) => ({
      condition: describe(schema, test),
      origin: origin ? origin.name || 'anonymous' : 'instance',
      active: matches(test, state),
    }));
  }
}
