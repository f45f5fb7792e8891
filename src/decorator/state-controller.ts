import type { Internals } from '../dom/internals.js';
import type { ShadowSheets } from '../sheets/shadow-sheets.js';
import { attempt, report, warn } from '../support/report.js';
import { matches } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { createStateList, type StateList } from '../state/state-list.js';
import { controllerOf } from './controllers.js';
import { createSourceController, type SourceController } from './source-controller.js';
import { isDynamic, type Css, type Part } from './part.js';
import { meets, type Lifecycle } from './lifecycle.js';
import { MAX_CHAIN, Queue } from './queue.js';
import { Registry, type Rule } from './registry.js';
import { Runner, type Rerun } from './runner.js';

/** An object under decoration: its state, and the transitions between its states. */
export abstract class StateController<T extends object = object> {
  readonly target: T;
  readonly schema: Schema;
  /** Its class's, until it has entries of its own. */
  registry: Registry;
  /** Only a decorable element has them. */
  readonly internals?: Internals;
  /** The flags that were set on it, which are what the `state` attribute holds. */
  ownFlags: number;
  /** The flags that `flags()` holds on it from outside. */
  forcedFlags = 0;
  /** Whether a source is still giving its first state, of which no event tells. */
  suppressesEvent = false;
  /** One for each of the schema's sources. */
  sourceControllers: readonly SourceController[] = [];
  lifecycle: Lifecycle = 'rendered';
  /** Whether functions of the target may be called: no constructor can still be running. */
  isInitialized = false;
  /** Whether its data may have changed since those functions were last asked. */
  hasStaleValues = false;
  /** Those who ask such a function outside its plan. */
  dependents?: Set<{ reevaluate(): void }>;
  /** The CSS that is adopted, and is right for every state. */
  protected css?: Css;
  /** The state, and the own state, of the latest transition to have begun. */
  committedState = 0;
  protected committedOwnFlags = 0;
  readonly queue = new Queue(this);
  /** The state, and the own state, that it will have when no transition is left waiting. */
  #state = 0;
  #summedOwn = 0;
  #isBatching = false;
  #afterBatch?: (() => void)[];
  #runner?: Runner;
  #sheets?: ShadowSheets;
  #stateList?: StateList;

  constructor(target: T, registry: Registry) {
    this.target = target;
    this.registry = registry;
    this.schema = registry.schema;
    this.ownFlags = this.schema.initial;
  }

  /** Starts its sources, and works out its first state, which is no transition. */
  startSources(): void {
    this.#isBatching = true;
    try {
      this.sourceControllers = this.schema.sources.map((source) =>
        createSourceController(this, source),
      );
      this.beforeFirstState();
    } finally {
      this.#isBatching = false;
    }
    this.committedState = this.#state = this.#computeState();
    this.committedOwnFlags = this.#summedOwn = this.ownFlags;
  }

  /** With a tag of its own, Vue puts it behind no proxy, which would have no private fields. */
  get [Symbol.toStringTag](): string {
    return 'Subject';
  }

  readState(): number {
    this.flushPendingChanges();
    return this.#state;
  }

  get stateList(): StateList {
    // An upgrade gives its target another controller, which an earlier list has to follow.
    return (this.#stateList ??= createStateList(() => controllerOf(this.target) ?? this));
  }

  get runner(): Runner {
    return (this.#runner ??= new Runner(this.target, this, { usesPlans: !!this.internals }));
  }

  /** Parses what a binding gives: an unknown name is only a warning. */
  parse(input: unknown): number {
    if (typeof input === 'number') return this.schema.bitsOf(input);
    return this.schema.parse(input, (message) => warn(this.target, message));
  }

  /** What `state = input` does. */
  setState(input: unknown): void {
    const bits = this.parse(input);
    if (typeof input !== 'number') return this.setOwnFlags(bits);
    const state = this.readState();
    this.changeFlags(state & ~bits, bits & ~state);
  }

  /** Turns flags off and on: through its source where a flag has one to write to, or else its own. */
  changeFlags(off: number, on: number): void {
    this.flushPendingChanges();
    if (!this.sourceControllers.length) return this.setOwnFlags((this.ownFlags & ~off) | on);
    this.batch(() => {
      let taken = 0;
      for (const follower of this.sourceControllers) taken |= follower.changeFlags?.(off, on) ?? 0;
      this.setOwnFlags(((this.ownFlags & ~off) | on) & ~taken);
    });
  }

  setOwnFlags(bits: number): void {
    this.ownFlags = this.schema.resolve(bits, this.ownFlags);
    // A source's property reads the own state too.
    this.notifySources('read');
    this.recomputeState();
  }

  /** Removes some own flags. The caller recomputes the state, once it has made its other changes. */
  clearOwnFlags(bits: number): void {
    this.ownFlags &= ~bits;
  }

  /** Whether a default for the property of `attribute` is ignored, since the page gave a value. */
  losesToPage(_attribute: string, _isField?: boolean): boolean {
    return false;
  }

  /** A source calls this when the value of its properties has changed. */
  propertiesChanged(_properties: readonly string[] | undefined, _previous: unknown): void {}

  /** Tells all its sources of something, and makes one transition of what comes of that. */
  notifySources(
    news: 'read' | 'connect' | 'disconnect' | 'formDisabled' | 'formReset' | 'prerender',
  ): void {
    if (this.sourceControllers.length)
      this.batch(() => this.sourceControllers.forEach((each) => each[news]?.()));
  }

  /** Makes one transition of all that `change` does to the state's inputs. */
  batch(change: () => void): void {
    const outer = this.#isBatching;
    this.#isBatching = true;
    try {
      change();
    } finally {
      this.#isBatching = outer;
      this.recomputeState();
    }
  }

  /** Runs `task` once every change so far has been applied, which may be at once. */
  whenSettled(task: () => void): void {
    if (this.#isBatching) (this.#afterBatch ??= []).push(task);
    else this.queue.whenIdle(task);
  }

  /** Works out the state afresh, and has a transition if it has changed. */
  recomputeState(): void {
    if (this.#isBatching) return;
    const state = this.#computeState();
    const { ownFlags: own } = this;
    if (state !== this.#state || own !== this.#summedOwn) {
      this.#state = state;
      this.#summedOwn = own;
      this.queue.run(() => {
        const previous = this.committedState;
        this.committedState = state;
        this.committedOwnFlags = own;
        this.transition(previous);
      });
    }
    if (this.hasStaleValues) {
      this.hasStaleValues = false;
      if (this.dependents || this.registry.activeParts(state, this.lifecycle).some(isDynamic)) {
        this.requestUpdate();
      }
    }
    while (this.#afterBatch?.length) this.queue.whenIdle(this.#afterBatch.shift()!);
  }

  /** Notes that the target's data has changed. The next `recomputeState` acts on that. */
  invalidateValues(): void {
    this.hasStaleValues = true;
  }

  /** Has `dependent` re-evaluated after each update. */
  addDependent(dependent: { reevaluate(): void }): void {
    (this.dependents ??= new Set()).add(dependent);
  }

  removeDependent(dependent: { reevaluate(): void }): void {
    this.dependents?.delete(dependent);
  }

  /** Asks the functions of its data again: first those of flags, then those of values. */
  reevaluate(): void {
    this.hasStaleValues = this.isInitialized = true;
    this.recomputeState();
  }

  /** Calls `read` as if the state were `state` already, and has no transition meanwhile. */
  withProvisionalState(state: number, read: () => unknown): unknown {
    const [actual, batching] = [this.#state, this.#isBatching];
    this.#state = state;
    this.#isBatching = true;
    const result = read();
    this.#state = actual;
    this.#isBatching = batching;
    return result;
  }

  /** Takes up what has changed with no callback to tell of it. */
  flushPendingChanges(): void {
    this.notifySources('read');
  }

  setRule(condition: unknown, parts?: readonly Part[]): void {
    if (this.registry.origin) this.registry = new Registry(this.schema, this.registry);
    this.rulesChanged(this.registry.set(condition, parts));
  }

  /** After its registry, or one that it inherits from, has changed. */
  rulesChanged(added?: Rule): void {
    // A rule that changes nothing yet can wait, or each `prepare` would compile all before it.
    if (added && !matches(added.matcher, this.committedState) && !added.affectsEveryState) return;
    this.recomputeState();
    this.requestUpdate('after a change');
  }

  /** Applies the decorations again without a transition: now, or after the one that is running. */
  requestUpdate(rerun: Rerun = 'none'): void {
    this.queue.run(() => this.applyDecorations(rerun), rerun);
  }

  /** Sets the flags that `flags()` forces from outside. The caller recomputes the state. */
  setForcedFlags(bits: number): void {
    this.forcedFlags = bits;
  }

  stopEndlessChain(): void {
    const [from, to] = [this.committedState, this.#state].map(
      (bits) => this.schema.names(bits).join(' ') || 'normal',
    );
    this.#state = this.committedState;
    this.ownFlags = this.#summedOwn = this.committedOwnFlags;
    report(
      new Error(
        `Stopped after ${MAX_CHAIN} transitions in a row, between "${from}" and "${to}": ` +
          'look for a decoration or listener that always changes the state.',
      ),
    );
  }

  /** The sheets in the target's shadow root. `create` makes them, if it has had none. */
  getSheets(create: () => ShadowSheets): ShadowSheets {
    return (this.#sheets ??= create());
  }

  protected abstract beforeFirstState(): void;

  /** Shows the state that is now `shown`. */
  protected abstract transition(previous: number): void;

  applyDecorations(rerun: Rerun): void {
    const { registry, committedState: shown, lifecycle } = this;
    const { css } = registry;
    this.hasStaleValues = false;
    if (css !== this.css && meets(lifecycle, 'first connection')) {
      const hasStates = this.internals?.states;
      this.sheets?.setCss(css, hasStates ? undefined : shown);
      this.css = hasStates && css;
    }
    const parts = registry.activeParts(shown, lifecycle);
    if (parts.length || this.#runner) this.runner.apply(parts, lifecycle, rerun);
    this.dependents?.forEach((asker) => attempt(() => asker.reevaluate()));
  }

  /** Only once it has any CSS. */
  protected get sheets(): ShadowSheets | undefined {
    const { classParts: ofClass, instanceParts: ofInstance } = this.registry.css;
    return (this.#sheets ??= (ofClass[0] ?? ofInstance[0])?.sheetsOf(this.target as Element));
  }

  #computeState(): number {
    const { schema, sourceControllers: followers } = this;
    let sourced = 0;
    for (const follower of followers) sourced |= follower.bits;
    const inputs = schema.merge(
      sourced ? schema.merge(sourced, this.ownFlags) : this.ownFlags,
      this.forcedFlags,
    );

    let state = inputs;
    for (const { matcher: test, implies } of this.registry.implying) {
      if (matches(test, inputs)) for (const bits of implies) state = schema.merge(state, bits);
    }
    for (const follower of followers) if (follower.adjustTo?.(state)) return this.#computeState();
    return state;
  }
}
