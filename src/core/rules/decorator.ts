/**
 * The public face of a controller: what `element.decorator` and `decoratorOf` return. It keeps no
 * state itself.
 */
import { animation } from '../../support/protocol.js';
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
  /** The rule's condition in words, such as `selected and not disabled`. */
  condition: string;
  /** The name of the class or theme that registered it, or `instance`. */
  origin: string;
  /** Whether the condition matches now. */
  active: boolean;
}

/** The state and the decorations of one object. */
export class Decorator<T, Flag extends string = string> {
  /** An upgrade gives the element a new controller, and it keeps its decorator. */
  declare [CONTROLLER]: StateController;

  /** @internal */
  constructor(controller: StateController) {
    this[CONTROLLER] = controller;
  }

  /** The flags that are on, as bits. It can be set to bits, names, a list or a record. */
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

  /** Applies decorations now, in order and permanently. */
  apply(...decorations: Decorations<T>): this {
    const { target } = this[CONTROLLER];
    const each = decorations.map((decoration) => partsOf([decoration]));
    animation().watcher?.watch(target, false);
    for (const parts of each) applyParts(target, parts);
    return this;
  }

  /**
   * Adds a rule for this object alone: the decorations apply while `condition` matches. It replaces
   * any rule that the object had for the same condition.
   */
  prepare<Text extends string = never>(
    condition: Condition<Flag, Text>,
    ...decorations: Decorations<T>
  ): this {
    this[CONTROLLER].setRule(condition, partsOf(decorations));
    return this;
  }

  /** Removes this object's rule for `condition`, and reverts its decorations. */
  unprepare<Text extends string = never>(condition: Condition<Flag, Text>): this {
    this[CONTROLLER].setRule(condition);
    return this;
  }

  /**
   * Runs the plain functions again and re-evaluates function values. Call it after a change to data
   * that they read.
   */
  refresh(): this {
    this[CONTROLLER].requestTransition();
    this[CONTROLLER].requestUpdate('all');
    return this;
  }

  /** Lists the rules in cascade order, for `console.table`. Later ones win. */
  explain(): Explanation[] {
    const { state } = this;
    const { schema, registry } = this[CONTROLLER];
    return registry.rules.map(({ matcher, origin }) => ({
      condition: describe(schema, matcher),
      origin: origin ? origin.name || 'anonymous' : 'instance',
      active: matches(matcher, state),
    }));
  }
}
