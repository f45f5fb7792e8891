import { report, warn } from '../report.js';
import { shared } from '../shared.js';
import { current } from '../stage/job.js';
import { Stage, type Rerun } from '../stage/stage.js';
import type { Rule, Step } from '../stage/step.js';
import { holds } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { createStateList, type StateList } from '../state/state-list.js';
import { Registry } from './registry.js';

export const subjects = shared('subjects', () => new WeakMap<object, Subject>());

const MAX_CHAIN = 100;

/** An object under decoration: its state, its registry, and the transitions between its states. */
export class Subject<T extends object = object> {
  readonly target: T;
  /** Its class's, until it has entries of its own. */
  registry: Registry;
  /** The state of the latest transition to have begun. */
  protected shown: number;
  /** The state that it will have when no transition is left waiting. */
  #state: number;
  #queue?: (() => void)[];
  #stage?: Stage;
  #list?: StateList;

  constructor(target: T, registry: Registry) {
    this.target = target;
    this.registry = registry;
    this.shown = this.#state = registry.schema.initial;
    subjects().set(target, this);
  }

  get schema(): Schema {
    return this.registry.schema;
  }

  get state(): number {
    return this.#state;
  }

  get stateList(): StateList {
    return (this.#list ??= createStateList(this));
  }

  /** Parses what a binding gives: an unknown name is only a warning. */
  parse(input: unknown): number {
    return this.schema.parse(input, (message) => warn(this.target, message));
  }

  change(bits: number): void {
    const next = this.schema.resolve(bits, this.#state);
    if (next === this.#state) return;
    this.#state = next;
    this.enqueue(() => {
      const previous = this.shown;
      this.shown = next;
      this.transition(previous);
    });
  }

  register(condition: unknown, decorations?: readonly unknown[]): void {
    if (this.registry.owner) this.registry = new Registry(this.schema, this.registry);
    this.registry.set(condition, decorations);
    this.update('after a change');
  }

  update(rerun: Rerun): void {
    this.enqueue(() => this.dress(rerun));
  }

  /** Runs `task` now, or after the transition that asked for it. */
  protected enqueue(task: () => void): void {
    current().watcher?.watch(this.target, !!this.#queue);
    if (this.#queue) {
      this.#queue.push(task);
      return;
    }
    const queue = (this.#queue = [task]);
    try {
      for (let done = 0; done < queue.length; done++) {
        if (done > MAX_CHAIN) return this.#breakChain();
        queue[done]!();
      }
    } finally {
      this.#queue = undefined;
    }
  }

  protected transition(_previous: number): void {
    this.dress('all');
  }

  protected dress(rerun: Rerun): void {
    this.show(this.registry.plan.entries, rerun);
  }

  /** Shows the rules that hold. With none to show, there is no need for a stage at all. */
  protected show(rules: readonly Rule[], rerun: Rerun, live = true, starting = false): void {
    const steps: Step[] = [];
    for (const rule of rules) if (holds(rule.test, this.shown)) steps.push(...rule.steps);
    if (!steps.length && !this.#stage) return;
    this.#stage ??= new Stage(this.target, { schedule: (update) => this.enqueue(update) });
    this.#stage.live = live;
    this.#stage.starting = starting;
    this.#stage.show(steps, rerun);
  }

  #breakChain(): void {
    const [from, to] = [this.shown, this.#state].map(
      (bits) => this.schema.names(bits).join(' ') || 'normal',
    );
    this.#state = this.shown;
    report(
      new Error(
        `Stopped after ${MAX_CHAIN} transitions in a row, between "${from}" and "${to}": ` +
          'look for a decoration or listener that always changes the state.',
      ),
    );
  }
}
