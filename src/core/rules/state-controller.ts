/**
 * The state of one decorated object, and its transitions. There are three inputs: the object's own
 * flags, the flags of its sources, and those that another object's `flags()` forces on it. The
 * state is their union, plus any flags that its own rules imply for that union.
 *
 * Whoever changes an input calls `requestTransition`. A new result becomes the pending snapshot at
 * once, and a transition is queued that commits it. Transitions never nest, so the two snapshots
 * differ only while one is waiting. Script reads the pending one, and the DOM has the committed
 * one.
 *
 * An update applies the decorations, and a transition is an update that follows a change of state.
 * As in Lit, a `request…` method queues the work, and a `perform…` method does it.
 */
import { matches } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { createStateList, type StateList } from '../state/state-list.js';
import { attempt, report, warn } from '../../support/report.js';
import { NONE } from '../../support/shared.js';
import { controllerOf } from './controllers.js';
import { meets, nextStage, type Lifecycle, type LifecycleEvent } from './lifecycle.js';
import { isDynamic, type Part, type Sheets } from './part.js';
import { MAX_CHAIN, Queue } from './queue.js';
import { Registry, type Rule } from './registry.js';
import { Runner, type Rerun } from './runner.js';
import { createSourceTracker, type SourceCallback, type SourceTracker } from './source-tracker.js';

interface Snapshot {
  readonly state: number;
  readonly ownFlags: number;
}

const EMPTY: Snapshot = { state: 0, ownFlags: 0 };

/** Something that is computed from the target's data, and that no plan evaluates. */
export interface Dependent {
  /** Runs before an update evaluates its function values. */
  beforeUpdate?(): void;
  /** Runs after an update. Only one that ran jobs may have changed the target's content. */
  reevaluate(ranJobs: boolean): void;
}

export abstract class StateController<T extends object = object> {
  readonly target: T;
  readonly schema: Schema;
  readonly queue = new Queue(this);
  /** There are none until the target has had CSS. */
  sheets: Sheets | undefined;

  #lifecycle: Lifecycle = 'constructing';
  #registry: Registry;
  #sourceTrackers: readonly SourceTracker[] = NONE;
  #ownFlags: number;
  #forcedFlags = 0;
  #pending = EMPTY;
  #committed = EMPTY;

  #suppressesEvent = false;
  #isStoppingChain = false;
  /** Whether the target's data may have changed since its function values were last evaluated. */
  #hasStaleValues = false;
  #dependents?: Set<Dependent>;

  #runner?: Runner;
  #stateList?: StateList;

  constructor(target: T, registry: Registry) {
    this.target = target;
    this.schema = registry.schema;
    this.#registry = registry;
    this.#ownFlags = this.schema.initial;
  }

  /** Creates the source trackers and computes the first state, without a transition. */
  startSources(): void {
    this.queue.withoutTransitions(() => {
      const { sources } = this.schema;
      this.#sourceTrackers = sources.map((source) => createSourceTracker(this, source));
      this.beforeFirstState();
    });
    this.#committed = this.#pending = { state: this.#computeState(), ownFlags: this.#ownFlags };
  }

  /** Vue wraps no object with a custom tag in a proxy, which would lack the private fields. */
  get [Symbol.toStringTag](): string {
    return 'StateController';
  }

  /** Whether the target is an element that has the mixin, and so gets callbacks. */
  abstract get isDecorable(): boolean;

  get lifecycle(): Lifecycle {
    return this.#lifecycle;
  }

  /** Whether a user's function may read the target, because no constructor is still running. */
  get isInitialized(): boolean {
    return this.#lifecycle !== 'constructing' && this.#lifecycle !== 'constructed';
  }

  /** The registry of the target's class, until the target is given rules of its own. */
  get registry(): Registry {
    return this.#registry;
  }

  /** One for each of the schema's sources, in the same order. */
  get sourceTrackers(): readonly SourceTracker[] {
    return this.#sourceTrackers;
  }

  /** The flags that were set on the target itself. The `state` attribute reflects these. */
  get ownFlags(): number {
    return this.#ownFlags;
  }

  /** The state of the latest transition to have begun. */
  get committed(): Snapshot {
    return this.#committed;
  }

  get isStoppingChain(): boolean {
    return this.#isStoppingChain;
  }

  get stateList(): StateList {
    // An upgrade gives the target another controller, and a list from before has to use that.
    return (this.#stateList ??= createStateList(() => controllerOf(this.target) ?? this));
  }

  get runner(): Runner {
    return (this.#runner ??= new Runner(this.target, this, { usesPlans: this.isDecorable }));
  }

  /** Lets a user's functions read the target. Call only once all its constructors have returned. */
  markInitialized(): void {
    this.advance('initialize');
  }

  // Reading and changing the inputs

  /** The state as script sees it. */
  readState(): number {
    this.readInputs();
    return this.#pending.state;
  }

  /**
   * The setter of `state`. Names replace only the own flags. A number may also set source
   * properties.
   */
  setState(input: unknown): void {
    const bits = this.parse(input);
    if (typeof input !== 'number') return this.setOwnFlags(bits);
    const state = this.readState();
    const off = state & ~bits;
    const { inputs } = this;
    const implied = bits & state & ~inputs;
    if (!implied) return this.changeFlags(off, bits & ~state);
    this.queue.batch(() => {
      this.changeFlags(off, bits & ~state);
      // An implied flag has to be set if the number has ended its rule. It is not, if that rule has
      // only lost its flag to another of an exclusive group, as in `state |= idle`.
      const lost = implied & ~this.#registry.withImplied(this.inputs | (inputs & ~off));
      if (lost) this.changeFlags(0, lost);
    });
  }

  /** Turns flags off and on. A flag whose source has a property is changed through that. */
  changeFlags(off: number, on: number): void {
    this.readInputs();
    if (!this.#sourceTrackers.length) return this.setOwnFlags((this.#ownFlags & ~off) | on);
    this.queue.batch(() => {
      let handled = 0;
      for (const source of this.#sourceTrackers) handled |= source.changeFlags?.(off, on) ?? 0;
      this.setOwnFlags(((this.#ownFlags & ~off) | on) & ~handled);
    });
  }

  setOwnFlags(bits: number): void {
    this.#ownFlags = this.schema.resolve(bits, this.#ownFlags);
    // A source's property is also true while its flag is among the own flags.
    this.notifySources('read');
    this.requestTransition();
  }

  /** Removes some own flags. The caller recomputes the state, once it has made its other changes. */
  clearOwnFlags(bits: number): void {
    this.#ownFlags &= ~bits;
  }

  /** Sets the flags that `flags()` forces from outside. The caller recomputes the state. */
  setForcedFlags(bits: number): void {
    this.#forcedFlags = bits;
  }

  /** Reads the inputs that may have changed without a callback. */
  readInputs(): void {
    this.notifySources('read');
  }

  /** Calls a method of every source tracker, and makes one transition of the result. */
  notifySources(callback: SourceCallback): void {
    if (!this.#sourceTrackers.length) return;
    this.queue.batch(() => {
      for (const source of this.#sourceTrackers) source[callback]?.();
    });
  }

  /** Whether a default for the property of `attribute` is ignored, since the page gave a value. */
  losesToPage(_attribute: string, _isField?: boolean): boolean {
    return false;
  }

  /** A source calls this when the value of its properties has changed. */
  propertiesChanged(_properties: readonly string[] | undefined, _previous: unknown): void {}

  // Transitions

  /** Computes the state from the inputs, and queues a transition if the result is new. */
  requestTransition(): void {
    if (this.queue.isBatching) return;
    const state = this.#computeState();
    const ownFlags = this.#ownFlags;
    if (state !== this.#pending.state || ownFlags !== this.#pending.ownFlags) {
      const snapshot = { state, ownFlags };
      this.#pending = snapshot;
      this.queue.run(() => this.#performTransition(snapshot));
    }
    // A transition evaluates the function values, so they are still stale only if there was none.
    if (this.#hasStaleValues) {
      this.#hasStaleValues = false;
      if (this.#hasFunctionValues(state)) this.requestUpdate();
    }
    this.queue.endBatch();
  }

  /** Calls `read` as if the state were already `state`. No transition starts meanwhile. */
  withProvisionalState(state: number, read: () => unknown): unknown {
    const pending = this.#pending;
    this.#pending = { state, ownFlags: pending.ownFlags };
    try {
      return this.queue.withoutTransitions(read);
    } finally {
      this.#pending = pending;
    }
  }

  /** Runs `task`, whose transitions fire no `statechange`. */
  withoutEvents(task: () => void): void {
    const wasSuppressing = this.#suppressesEvent;
    this.#suppressesEvent = true;
    try {
      task();
    } finally {
      this.#suppressesEvent = wasSuppressing;
    }
  }

  /**
   * The queue calls this when transitions keep causing each other, and drops those that wait. The
   * own flags can be rolled back, but a source's attribute has really changed. So one last
   * transition commits what the sources say, and any change that it causes is discarded.
   */
  stopEndlessChain(): void {
    const [from, to] = [this.#committed, this.#pending].map(
      ({ state }) => this.schema.names(state).join(' ') || 'normal',
    );
    this.#ownFlags = this.#committed.ownFlags;
    const last = { state: this.#computeState(), ownFlags: this.#ownFlags };
    this.#pending = last;
    this.#isStoppingChain = true;
    try {
      this.withoutEvents(() => {
        if (last.state === this.#committed.state) this.performUpdate('none');
        else this.#performTransition(last);
      });
    } finally {
      this.#isStoppingChain = false;
      this.#pending = last;
      this.#ownFlags = last.ownFlags;
    }
    report(
      new Error(
        `Stopped after ${MAX_CHAIN} transitions in a row, between "${from}" and "${to}": ` +
          'look for a decoration or listener that always changes the state.',
      ),
    );
  }

  // Function values

  /** Notes that the target's data has changed. The next `requestTransition` acts on that. */
  invalidateValues(): void {
    this.#hasStaleValues = true;
  }

  /** Has `dependent` re-evaluated after each update. */
  addDependent(dependent: Dependent): void {
    (this.#dependents ??= new Set()).add(dependent);
  }

  removeDependent(dependent: Dependent): void {
    this.#dependents?.delete(dependent);
  }

  // Decorations

  /** Adds or replaces a rule of the target's own, or removes it if there are no `parts`. */
  setRule(condition: unknown, parts?: readonly Part[]): void {
    if (this.#registry.origin) this.#registry = new Registry(this.schema, this.#registry);
    this.rulesChanged(this.#registry.set(condition, parts));
  }

  /** Call after its registry or an inherited one has changed. `added` is the only change, if given. */
  rulesChanged(added?: Rule): void {
    // A rule that has no effect yet can wait. Otherwise each `prepare` would recompile the sheet.
    if (added && !added.affectsEveryState && !matches(added.matcher, this.#committed.state)) return;
    this.requestTransition();
    this.requestUpdate('after a change');
  }

  /** Applies the decorations again without a transition: now, or after the one that is running. */
  requestUpdate(rerun: Rerun = 'none'): void {
    this.queue.run(() => this.performUpdate(rerun), rerun);
  }

  /** Brings the decorations in line with the committed state. Call only from a task of the queue. */
  performUpdate(rerun: Rerun): void {
    const { state } = this.#committed;
    const registry = this.#registry;
    const lifecycle = this.#lifecycle;
    this.#hasStaleValues = false;
    if (meets(lifecycle, 'first connection')) {
      const { css } = registry;
      this.sheets ??= css.sheetsOf?.(this.target as Element);
      this.sheets?.setCss(css, state);
    }
    this.#dependents?.forEach((dependent) => attempt(() => dependent.beforeUpdate?.()));
    const parts = registry.activeParts(state, lifecycle);
    const hasWork = parts.length > 0 || !!this.#runner;
    const ranJobs = hasWork && this.runner.apply(parts, lifecycle, rerun);
    this.#dependents?.forEach((dependent) => attempt(() => dependent.reevaluate(ranJobs)));
  }

  // For the two subclasses

  /** Runs once the source trackers exist. */
  protected beforeFirstState(): void {}

  /** Updates the target to the snapshot that has just been committed. */
  protected abstract transition(previousState: number): void;

  /** The only place where the life cycle changes. */
  protected advance(event: LifecycleEvent): void {
    this.#lifecycle = nextStage(this.#lifecycle, event);
  }

  protected get suppressesEvent(): boolean {
    return this.#suppressesEvent;
  }

  /** The union of the inputs, without the flags that rules imply. */
  protected get inputs(): number {
    const { schema } = this;
    let fromSources = 0;
    for (const source of this.#sourceTrackers) fromSources |= source.bits;
    const unforced = fromSources ? schema.merge(fromSources, this.#ownFlags) : this.#ownFlags;
    return schema.merge(unforced, this.#forcedFlags);
  }

  /** Parses what a template binding gives, in which an unknown name is only worth a warning. */
  protected parse(input: unknown): number {
    if (typeof input === 'number') return this.schema.bitsOf(input);
    return this.schema.parse(input, (message) => warn(this.target, message));
  }

  protected stopSources(): void {
    for (const source of this.#sourceTrackers) source.disconnect?.();
    this.#sourceTrackers = NONE;
  }

  #performTransition(snapshot: Snapshot): void {
    const previousState = this.#committed.state;
    this.#committed = snapshot;
    this.transition(previousState);
  }

  /** A source may depend on the state, so this repeats until none of them changes. */
  #computeState(): number {
    const state = this.#registry.withImplied(this.inputs);
    for (const source of this.#sourceTrackers) {
      if (source.adjustTo?.(state)) return this.#computeState();
    }
    return state;
  }

  #hasFunctionValues(state: number): boolean {
    if (this.#dependents) return true;
    return this.#registry.activeParts(state, this.#lifecycle).some(isDynamic);
  }
}
