import type { Internals } from '../dom/internals.js';
import { decorators } from '../support/protocol.js';
import { attempt, report, warn } from '../support/report.js';
import { releaseKey, shared } from '../support/shared.js';
import { holds } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { createStateList, type StateList } from '../state/state-list.js';
import { WeakList } from '../support/weak-list.js';
import { followFunction, type SourceController } from './source-controller.js';
import type { Css, CssPart, Part } from './part.js';
import { DISCONNECTED, RENDERED, type Phase } from './phase.js';
import { MAX_CHAIN, Queue } from './queue.js';
import { Registry, type Rule } from './registry.js';
import { Runner, type Rerun } from './runner.js';

/** On a decorator or a decorable element: its controller. */
export const CONTROLLER: unique symbol = releaseKey('controller') as never;

type HasController = { [CONTROLLER]?: StateController };

export const controllerOf = (target: object): StateController | undefined =>
  (target as HasController)[CONTROLLER] ??
  (decorators().get(target) as HasController | undefined)?.[CONTROLLER];

/** For each element that has no class yet, what `flags()` will hold on it. */
export const awaitedFlags = shared(
  'flags',
  () => new WeakMap<object, (own: StateController) => void>(),
);

/** The subjects that hear of some changes only by a microtask, for `animate` to ask. */
export const lagging = shared('lagging', () => new WeakList<StateController>());

/** An object under decoration: its state, and the transitions between its states. */
export abstract class StateController<T extends object = object> {
  readonly target: T;
  readonly schema: Schema;
  /** Its class's, until it has entries of its own. */
  registry: Registry;
  /** Only a decorable element has them. */
  readonly internals: Internals | undefined;
  /** The flags that were set on it, which are what the `state` attribute holds. */
  own: number;
  /** The flags that `flags()` holds on it from outside. */
  held = 0;
  /** Whether a source is still giving its first state, of which no event tells. */
  quiet = false;
  /** One for each of the schema's sources. */
  sourceControllers: readonly SourceController[] = [];
  phase: Phase = RENDERED;
  /** Whether functions of the target may be called: no constructor can still be running. */
  awake = false;
  /** Whether its data may have changed since those functions were last asked. */
  stale = false;
  /** Those who ask such a function outside its plan. */
  askers?: Set<{ askAgain(): void }>;
  /** The CSS that is adopted, and is right for every state. */
  protected css?: Css;
  /** The state, and the own state, of the latest transition to have begun. */
  shown = 0;
  protected shownOwn = 0;
  readonly queue = new Queue(this);
  /** The state, and the own state, that it will have when no transition is left waiting. */
  #state = 0;
  #summedOwn = 0;
  #batching = false;
  #runner?: Runner;
  #sheets?: ReturnType<CssPart['sheetsOf']>;
  #list?: StateList;
  #updates?: Partial<Record<Rerun, () => void>>;

  constructor(target: T, registry: Registry, internals?: Internals) {
    this.target = target;
    this.registry = registry;
    this.internals = internals;
    this.schema = registry.schema;
    this.own = this.schema.initial;
  }

  /** Starts its sources, and works out its first state, which is no transition. */
  begin(): void {
    this.#batching = true;
    try {
      this.sourceControllers = this.schema.sources.map(
        (declared) =>
          (declared.source.createController?.(this as never, declared as never) as
            SourceController | undefined) ??
          followFunction(this, declared.source as never, declared.mask),
      );
      this.prepareFirstState();
    } finally {
      this.#batching = false;
    }
    this.shown = this.#state = this.#total();
    this.shownOwn = this.#summedOwn = this.own;
  }

  /** With a tag of its own, Vue puts it behind no proxy, which would have no private fields. */
  get [Symbol.toStringTag](): string {
    return 'Subject';
  }

  get state(): number {
    this.catchUp();
    return this.#state;
  }

  get stateList(): StateList {
    // An upgrade gives its target another controller, which an earlier list has to follow.
    return (this.#list ??= createStateList(() => controllerOf(this.target) ?? this));
  }

  get runner(): Runner {
    return (this.#runner ??= new Runner(this.target, this, !!this.internals));
  }

  /** Parses what a binding gives: an unknown name is only a warning. */
  parse(input: unknown): number {
    if (typeof input === 'number') return this.schema.bitsOf(input);
    return this.schema.parse(input, (message) => warn(this.target, message));
  }

  /** What `state = input` does. */
  assign(input: unknown): void {
    const bits = this.parse(input);
    if (typeof input !== 'number') return this.setOwn(bits);
    const { state } = this;
    this.edit(state & ~bits, bits & ~state);
  }

  /** Turns flags off and on: through its source where a flag has one to write to, or else its own. */
  edit(off: number, on: number): void {
    this.catchUp();
    if (!this.sourceControllers.length) return this.setOwn((this.own & ~off) | on);
    this.batch(() => {
      let taken = 0;
      for (const follower of this.sourceControllers) taken |= follower.edit?.(off, on) ?? 0;
      this.setOwn(((this.own & ~off) | on) & ~taken);
    });
  }

  setOwn(bits: number): void {
    this.own = this.schema.resolve(bits, this.own);
    // A source's property reads the own state too.
    this.tell('read');
    this.sum();
  }

  /** For a source's property, which unlike a default always has its way. */
  abstract clearOwn(bits: number): void;

  /** Whether an assignment to the property of `attribute` is a default, and loses to the page. */
  overrules?(attribute: string): boolean;

  /** Hears that the value behind some properties has changed. */
  changed?(properties: readonly string[] | undefined, previous: unknown): void;

  /** Tells all its sources of something, and makes one transition of what comes of that. */
  tell(news: 'read' | 'connect' | 'disconnect' | 'formDisabled' | 'formReset' | 'prerender'): void {
    if (this.sourceControllers.length)
      this.batch(() => this.sourceControllers.forEach((each) => each[news]?.()));
  }

  /** Makes one transition of all that `change` does to the state's inputs. */
  batch(change: () => void): void {
    const outer = this.#batching;
    this.#batching = true;
    try {
      change();
    } finally {
      this.#batching = outer;
      this.sum();
    }
  }

  /** Works out the state afresh, and has a transition if it has changed. */
  sum(): void {
    if (this.#batching) return;
    const state = this.#total();
    const { own } = this;
    if (state !== this.#state || own !== this.#summedOwn) {
      this.#state = state;
      this.#summedOwn = own;
      this.queue.run(() => {
        const previous = this.shown;
        this.shown = state;
        this.shownOwn = own;
        this.transition(previous);
      });
    }
    if (!this.stale) return;
    this.stale = false;
    if (this.askers || this.registry.holding(state, this.phase).some(({ asks }) => asks)) {
      this.refresh();
    }
  }

  /** Asks the functions of its data again: first those of flags, then those of values. */
  askAgain(): void {
    this.stale = this.awake = true;
    this.sum();
  }

  /** Calls `read` as if the state were `state` already, and has no transition meanwhile. */
  supposing(state: number, read: () => unknown): unknown {
    const [actual, batching] = [this.#state, this.#batching];
    this.#state = state;
    this.#batching = true;
    const result = read();
    this.#state = actual;
    this.#batching = batching;
    return result;
  }

  /** Takes up what has changed with no callback to tell of it. */
  catchUp(): void {
    this.tell('read');
  }

  register(condition: unknown, parts?: readonly Part[]): void {
    if (this.registry.origin) this.registry = new Registry(this.schema, this.registry);
    this.replan(this.registry.set(condition, parts));
  }

  /** After its registry, or one that it inherits from, has changed. */
  replan(added?: Rule): void {
    // A rule that changes nothing yet can wait, or each `prepare` would compile all before it.
    const matters = (part: Part): unknown => part.defines || part.bitsIn;
    if (added && !holds(added.test, this.shown) && !added.parts.some(matters)) return;
    this.sum();
    this.update('after a change');
  }

  /** Asked by a job whose matches may have changed. */
  refresh(): void {
    this.update('none');
  }

  update(rerun: Rerun): void {
    this.queue.run(((this.#updates ??= {})[rerun] ??= () => this.decorate(rerun)));
  }

  breakChain(): void {
    const [from, to] = [this.shown, this.#state].map(
      (bits) => this.schema.names(bits).join(' ') || 'normal',
    );
    this.#state = this.shown;
    this.own = this.#summedOwn = this.shownOwn;
    report(
      new Error(
        `Stopped after ${MAX_CHAIN} transitions in a row, between "${from}" and "${to}": ` +
          'look for a decoration or listener that always changes the state.',
      ),
    );
  }

  protected abstract prepareFirstState(): void;

  /** Shows the state that is now `shown`. */
  protected abstract transition(previous: number): void;

  decorate(rerun: Rerun): void {
    const { registry, shown, phase } = this;
    const { css } = registry;
    this.stale = false;
    if (css !== this.css && phase >= DISCONNECTED) {
      const hasStates = this.internals?.states;
      this.sheets?.show(css, hasStates ? undefined : shown);
      this.css = hasStates && css;
    }
    const parts = registry.holding(shown, phase);
    if (parts.length || this.#runner) this.runner.update(parts, phase, rerun);
    this.askers?.forEach((asker) => attempt(() => asker.askAgain()));
  }

  /** Only once it has any CSS. */
  protected get sheets(): ReturnType<CssPart['sheetsOf']> | undefined {
    const { ofClass, ofInstance } = this.registry.css;
    return (this.#sheets ??= (ofClass[0] ?? ofInstance[0])?.sheetsOf(this.target as Element));
  }

  #total(): number {
    const { schema, sourceControllers: followers } = this;
    let sourced = 0;
    for (const follower of followers) sourced |= follower.bits;
    const inputs = schema.merge(sourced ? schema.merge(sourced, this.own) : this.own, this.held);

    let state = inputs;
    for (const { test, implies } of this.registry.implying) {
      if (holds(test, inputs)) for (const bits of implies) state = schema.merge(state, bits);
    }
    for (const follower of followers) if (follower.adjustTo?.(state)) return this.#total();
    return state;
  }
}
