import { registryOf } from '../decorator/registry.js';
import { awaitedFlags, asyncObserved } from '../decorator/controllers.js';
import { StateController } from '../decorator/state-controller.js';
import type { MaybeLit } from '../dom/element.js';
import { Internals } from '../dom/internals.js';
import { observeAttributes } from '../dom/observe-attributes.js';
import { afterParsing, shadowRootOf } from '../dom/shadow-root.js';
import { closedRoots } from '../support/protocol.js';
import { attempt, warn } from '../support/report.js';
import { EarlyValues } from './early-values.js';
import { dispatchStateChange } from './event.js';
import { litControllerFor } from './lit.js';
import type { Observation } from './observed.js';
import { StateAttribute } from './state-attribute.js';

const PROPERTIES = ['state'];

/** The controller of a decorable element, through its life cycle. */
export class ElementController extends StateController<MaybeLit> {
  declare readonly internals: Internals;
  readonly attribute = 'state';
  readonly properties = PROPERTIES;
  /** Until the first connection. */
  earlyValues? = new EarlyValues(this.target);
  /** How its class observes attributes. It is known once the mixin's constructor has ended. */
  observation?: Observation;
  readonly #stateAttribute = new StateAttribute(this.target, this.schema);
  readonly #lit = litControllerFor(this);
  /** Whether `attributeChangedCallback` hears of its attributes. */
  #observed = true;
  /** Whether it is inside `moveBefore`, whose callbacks end nothing. */
  #moving = false;
  /** Whether script made its shadow root, which then holds nothing that came with a clone. */
  #hasScriptedRoot = false;
  /** The state that its markup had, if it was upgraded from any. */
  #markupState?: number;

  constructor(element: HTMLElement, attachInternals: () => ElementInternals) {
    super(element, registryOf(element.constructor)!);
    this.internals = new Internals(this, attachInternals);
    this.lifecycle = 'constructing';
  }

  /** Ends the mixin's constructor. `unobserved` are the attributes that get no callback. */
  endConstructor(observation: Observation): void {
    const { unobserved } = observation;
    this.observation = observation;
    const element = this.target;
    if (element.hasAttributes?.() || element.firstChild) this.#markupState = this.readState();
    if (unobserved.length) {
      this.#observed = false;
      observeAttributes(element, unobserved, () => {
        this.flushPendingChanges();
        if (unobserved.includes('name')) this.dataChanged();
      });
      asyncObserved().add(new WeakRef(this));
    }
    this.#upgradeProperties();
    this.lifecycle = 'constructed';
    this.internals.syncCustomStates(this.committedState);
    if (this.committedState) this.#lit?.propertyChanged('state', undefined);
    if (this.registry.activeParts(this.committedState, 'constructed').length) this.requestUpdate();
  }

  shadowAttached(root: ShadowRoot, reportsAdoption: boolean): void {
    this.#hasScriptedRoot = true;
    if (!this.target.shadowRoot) closedRoots().set(this.target, root);
    if (!this.earlyValues || !this.internals.states || !reportsAdoption) return;
    this.sheets?.prepareNewRoot(this.registry.css, root);
  }

  adopted(): void {
    if (this.earlyValues) this.sheets?.invalidateList();
  }

  connect(): void {
    const element = this.target;
    // A server has no document, and renders without connecting.
    if (this.#moving || !element.ownerDocument) return;
    const first = !!this.earlyValues;
    if (first) this.registry.track(new WeakRef(this));
    this.batch(() => {
      this.isInitialized = true;
      this.flushPendingChanges();
      this.notifySources('connect');
    });

    this.earlyValues = undefined;
    this.lifecycle = this.#lit?.connect() ? 'connected' : 'rendered';
    if (!this.#findRoot()) afterParsing(element, () => this.#findRoot());
    this.queue.run(() => {
      // A document that is new to it has none of its sheets.
      this.css = undefined;
      if (first) this.#applyFirstDecorations();
      else this.applyDecorations('none');
    });
  }

  /** Call after each Lit render. Only the first after a connection changes anything. */
  rendered(): void {
    if (this.lifecycle !== 'connected') return;
    this.lifecycle = 'rendered';
    this.requestUpdate();
  }

  disconnect(): void {
    if (this.#moving || this.earlyValues) return;
    this.lifecycle = 'disconnected';
    this.requestUpdate();
    this.notifySources('disconnect');
  }

  /** Runs the callbacks of a move, as if the element had stayed where it was. */
  move(callbacks: () => void): void {
    if (this.lifecycle !== 'rendered') return callbacks();
    this.#moving = true;
    try {
      callbacks();
    } finally {
      this.#moving = false;
      if (!this.target.isConnected) this.disconnect();
    }
  }

  attributeChanged(name: string, previous: unknown, text: unknown): void {
    const defaultChanged = this.observation?.defaults.get(name);
    if (defaultChanged) defaultChanged(this, name);
    else if (this.lifecycle === 'constructed') this.#upgradeProperties();
    if (name !== 'state') {
      for (const follower of this.sourceControllers) follower.attributeChanged?.(name);
      if (name === 'name' && previous !== text) this.dataChanged();
    } else if (previous === text || !this.#stateAttribute.isLastSeen(text)) {
      // The same text again is still the author's last word, over a state set from script.
      this.#readStateAttribute(previous === text);
    }
  }

  /** Call after a change to data that functions and templates may read, but that is no source. */
  dataChanged(): void {
    if (!this.isInitialized) return;
    this.#lit?.requestUpdate();
    // A function and its undo may change the data back and forth within one transition.
    this.whenSettled(() => this.reevaluate());
  }

  validityChanged(): void {
    if (!this.#lit?.defersValidity()) this.dataChanged();
  }

  override flushPendingChanges(): void {
    // Before the first connection, a callback for one attribute may come ahead of that for `state`.
    if (this.#observed && !this.earlyValues) return;
    this.batch(() => {
      if (this.lifecycle === 'constructed') this.#upgradeProperties();
      this.#readStateAttribute();
      super.flushPendingChanges();
    });
  }

  override losesToPage(attribute: string, isField?: boolean): boolean {
    return !!this.earlyValues?.losesToPage(attribute, isField);
  }

  override propertiesChanged(properties: readonly string[] | undefined, previous: unknown): void {
    for (const property of properties ?? []) this.#lit?.propertyChanged(property, previous);
  }

  override setOwnFlags(bits: number): void {
    this.flushPendingChanges();
    if (bits !== this.ownFlags && !this.losesToPage('state')) this.#setFromScript(bits);
  }

  override clearOwnFlags(bits: number): void {
    if (this.ownFlags & bits) this.#stateAttribute.isDirty = true;
    super.clearOwnFlags(bits);
  }

  /** Whoever set this state has long returned, so a bad one can only be warned of. */
  upgradeProperty(_property: string, state: unknown): void {
    this.#readStateAttribute();
    attempt(
      () => this.#setFromScript(this.parse(state)),
      (error) => warn(this.target, (error as Error).message),
    );
  }

  /** Writes the attribute, unless there is none and its absence says the same. */
  reflect(): void {
    if (this.committedOwnFlags !== this.schema.initial || this.target.hasAttribute('state')) {
      this.#stateAttribute.write(this.committedOwnFlags);
    }
  }

  protected override beforeFirstState(): void {
    awaitedFlags().get(this.target)?.(this);
  }

  protected override transition(previous: number): void {
    const { committedState: shown, earlyValues: early } = this;
    this.internals.syncCustomStates(shown);
    if (!early && this.#stateAttribute.isDirty) this.#stateAttribute.write(this.committedOwnFlags);
    if (shown === previous) return;
    this.#lit?.propertyChanged('state', previous);
    this.applyDecorations('all');
    if (!early && !this.suppressesEvent) dispatchStateChange(this.target, previous, shown);
  }

  /** On the first connection. */
  #applyFirstDecorations(): void {
    const { isDirty: overruled } = this.#stateAttribute;
    // The parser gives an element its attributes after making it, where a clone is upgraded.
    const parsing = this.target.ownerDocument.readyState === 'loading' && !overruled;
    const state = this.#markupState ?? (parsing ? this.committedState : undefined);
    if (overruled) this.reflect();
    const decorateMarkup = state === undefined ? undefined : this.registry.decorateMarkup;
    if (!decorateMarkup) return this.applyDecorations('none');
    const ownsContent = this.#hasScriptedRoot || !!this.#lit;
    decorateMarkup(this, { state: state!, ownsContent, isParsing: parsing });
  }

  #setFromScript(bits: number): void {
    this.#stateAttribute.isDirty = true;
    super.setOwnFlags(bits);
  }

  #readStateAttribute(again?: boolean): void {
    const bits = this.#stateAttribute.read(again);
    if (bits !== undefined) super.setOwnFlags(bits);
  }

  #upgradeProperties(): void {
    for (const input of [this, ...this.sourceControllers]) {
      this.earlyValues!.upgradeProperties(input, this.lifecycle === 'constructing');
    }
  }

  /** Finds also a root that is closed and was declared in markup, which nothing else can reach. */
  #findRoot(): boolean {
    const element = this.target;
    if (shadowRootOf(element)) return true;
    const closed = this.internals.attached?.shadowRoot;
    if (closed) closedRoots().set(element, closed);
    return !!closed;
  }
}
