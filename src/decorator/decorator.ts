import type { Decoration } from '../decorations/decoration.js';
import { ensure, shared } from '../shared.js';
import { current } from '../stage/job.js';
import { perform } from '../stage/stage.js';
import { stepsOf } from '../stage/step.js';
import { describe, holds, type Condition } from '../state/condition.js';
import type { StateInput } from '../state/input.js';
import type { FlagOf, States } from '../state/option-set.js';
import { Schema, type DecorableOptions, type DefaultStates } from '../state/schema.js';
import type { StateList } from '../state/state-list.js';
import { Registry } from './registry.js';
import { Subject, subjects } from './subject.js';

/** One row of {@link Decorator.explain}. */
export interface Explanation {
  /** In flag names, such as `selected and not disabled`. */
  condition: string;
  /** The name of the class that registered it, or `instance`. */
  origin: string;
  /** Whether the condition holds now. */
  active: boolean;
}

/** The state and the decorations of one object. */
export class Decorator<T, Flag extends string = string> {
  readonly #target: object;

  constructor(target: object) {
    this.#target = target;
  }

  // Looked up each time, since an element gets a new subject when it is upgraded.
  get #subject(): Subject {
    return subjects().get(this.#target)!;
  }

  /** Reads as bits, and takes any state input. */
  get state(): number {
    return this.#subject.state;
  }

  set state(input: StateInput<Flag>) {
    this.#subject.change(this.#subject.parse(input));
  }

  /** The flags that are on, in the manner of `classList`. */
  get stateList(): StateList<Flag> {
    return this.#subject.stateList as StateList<Flag>;
  }

  /** Runs decorations now, in order, for good. */
  apply(...decorations: Decoration<T>[]): this {
    const each = decorations.map((decoration) => stepsOf([decoration]));
    current().watcher?.watch(this.#target, false);
    for (const steps of each) perform(this.#target, steps, { forGood: true });
    return this;
  }

  /** Registers decorations for while `condition` holds, in place of any that it had here. */
  prepare<Text extends string = never>(
    condition: Condition<Flag, Text>,
    ...decorations: Decoration<T>[]
  ): this {
    this.#subject.register(condition, decorations);
    return this;
  }

  /** Removes the entry for `condition`, and undoes it. */
  unprepare<Text extends string = never>(condition: Condition<Flag, Text>): this {
    this.#subject.register(condition);
    return this;
  }

  /** Runs the matching functions again, for those that depend on more than the state. */
  refresh(): this {
    this.#subject.update('all');
    return this;
  }

  /** Lists the entries in cascade order, for `console.table`. Later ones win. */
  explain(): Explanation[] {
    const { state, schema, registry } = this.#subject;
    return registry.plan.entries.map(({ test, owner }) => ({
      condition: describe(schema, test),
      origin: owner ? owner.name || 'anonymous' : 'instance',
      active: holds(test, state),
    }));
  }
}

const decorators = shared('decorators', () => new WeakMap<object, unknown>());

/** The one decorator of any object. `options` count on the first call, unless it is decorable. */
export function decoratorOf<T extends object, const S extends States = DefaultStates>(
  target: T,
  options?: DecorableOptions<S>,
): T extends { decorator: infer Own extends { explain(): unknown } }
  ? Own
  : Decorator<T, FlagOf<S>>;
export function decoratorOf(target: object, options?: DecorableOptions): unknown {
  if (Object(target) !== target) {
    throw new TypeError(`Cannot decorate ${String(target)}: pass an element or another object.`);
  }
  if (!subjects().has(target)) new Subject(target, new Registry(new Schema(options)));
  return ensure(decorators(), target, () => new Decorator(target));
}
