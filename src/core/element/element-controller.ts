/**
 * The controller of a decorable element. It turns the custom element callbacks into life cycle
 * events, and a transition into custom states, the `state` attribute and `statechange`.
 *
 * Until the first connection a constructor may be running, and HTML forbids that to add an
 * attribute. So until then the state is only recorded: nothing is reflected, and no event fires.
 */
import { asyncObserved, awaitedFlags } from '../rules/controllers.js';
import { meets } from '../rules/lifecycle.js';
import { registryOf } from '../rules/registry.js';
import type { Upgradable } from '../rules/source-tracker.js';
import { StateController } from '../rules/state-controller.js';
import type { MaybeLit } from '../../dom/element.js';
import { Internals } from './internals.js';
import { observeAttributes } from '../../dom/observe-attributes.js';
import { afterParsing, shadowRootOf } from '../../dom/shadow-root.js';
import { closedRoots } from '../../support/protocol.js';
import { attempt, warn } from '../../support/report.js';
import { EarlyValues } from './early-values.js';
import { dispatchStateChange } from './event.js';
import { litLifecycleFor } from './lit.js';
import type { Observation } from './observed.js';
import { StateAttribute } from './state-attribute.js';

const PROPERTIES = ['state'];

export class ElementController extends StateController<MaybeLit> implements Upgradable {
  readonly internals: Internals;
  readonly #stateAttribute = new StateAttribute(this.target, this.schema);
  readonly #lit = litLifecycleFor(this);
  #earlyValues? = new EarlyValues(this.target);
  #observation?: Observation;
  /** Whether script attached the shadow root. If so, nothing in there came with a clone. */
  #hasScriptedRoot = false;
  /** The inputs that its markup gave, if it was upgraded from markup. */
  #markupInputs?: number;
  /** If set, this runs after Lit's first render in place of an ordinary update. */
  #afterRender?: () => void;

  constructor(element: HTMLElement, attachInternals: () => ElementInternals) {
    super(element, registryOf(element.constructor)!);
    this.internals = new Internals(this, attachInternals);
  }

  get isDecorable(): boolean {
    return true;
  }

  get attribute(): string {
    return 'state';
  }

  get properties(): readonly string[] {
    return PROPERTIES;
  }

  /** Whether it has ever been connected. */
  get hasConnected(): boolean {
    return meets(this.lifecycle, 'first connection');
  }

  /** These are released at the first connection. */
  get earlyValues(): EarlyValues | undefined {
    return this.#earlyValues;
  }

  /** How its class observes attributes. It is known once the mixin's constructor has ended. */
  get observation(): Observation | undefined {
    return this.#observation;
  }

  // The life cycle

  /** Call at the end of the mixin's constructor. */
  endConstructor(observation: Observation): void {
    const element = this.target;
    this.#observation = observation;
    if (element.hasAttributes?.() || element.firstChild) {
      this.readInputs();
      this.#markupInputs = this.inputs;
    }
    if (observation.unobserved.length) this.#observeAsync(observation.unobserved);
    this.#upgradeProperties();
    this.advance('endConstructor');
    this.registry.track(new WeakRef(this));

    const { state } = this.committed;
    this.internals.syncCustomStates(state);
    if (state) this.#lit?.propertyChanged('state', undefined);
    if (this.registry.activeParts(state, this.lifecycle).length) this.requestUpdate();
  }

  connect(): void {
    const element = this.target;
    // A server has no document, and renders without connecting.
    if (this.lifecycle === 'moving' || !element.ownerDocument) return;
    const isFirst = !this.hasConnected;
    this.queue.batch(() => {
      this.markInitialized();
      this.readInputs();
      this.advance('connectSources');
      this.notifySources('connect');
    });

    this.#earlyValues = undefined;
    this.advance('connect');
    const awaitsRender = this.#lit?.connect();
    if (!awaitsRender) this.advance('render');
    if (!this.#findRoot()) afterParsing(element, () => this.#findRoot());
    this.queue.run(() => {
      this.sheets?.invalidateCss();
      if (isFirst) this.#applyFirstDecorations();
      else this.performUpdate('none');
    });
    // If an earlier callback has removed it, `disconnectedCallback` has come and gone.
    if (!element.isConnected) this.disconnect();
  }

  /** Call after each Lit render. Only the first after a connection changes anything. */
  rendered(): void {
    if (this.lifecycle !== 'connected') return;
    const update = this.#afterRender;
    this.#afterRender = undefined;
    this.advance('render');
    if (update) this.queue.run(update);
    else this.requestUpdate();
  }

  /** Runs the callbacks of a `moveBefore`, as if the element had stayed where it was. */
  move(callbacks: () => void): void {
    if (this.lifecycle !== 'rendered' && this.lifecycle !== 'moving') return callbacks();
    this.advance('beginMove');
    try {
      callbacks();
    } finally {
      this.advance('endMove');
      if (!this.target.isConnected) this.disconnect();
    }
  }

  disconnect(): void {
    if (this.lifecycle === 'moving' || !this.hasConnected) return;
    this.advance('disconnect');
    this.requestUpdate();
    this.notifySources('disconnect');
  }

  /** On a server, writes the state into the markup, where the prerendered CSS can select on it. */
  prerender(): void {
    this.markInitialized();
    this.readInputs();
    this.notifySources('prerender');
    this.#reflect();
  }

  // Other callbacks

  /** `reportsAdoption` is whether `adopted` is sure to be called on a move to another document. */
  shadowAttached(root: ShadowRoot, reportsAdoption: boolean): void {
    this.#hasScriptedRoot = true;
    if (!this.target.shadowRoot) closedRoots().set(this.target, root);
    if (this.hasConnected || !this.internals.states || !reportsAdoption) return;
    const { css } = this.registry;
    css.sheetsOf?.(this.target).prepareNewRoot(css, root);
  }

  adopted(): void {
    if (!this.hasConnected) this.sheets?.invalidateList();
  }

  attributeChanged(name: string, previous: unknown, text: unknown): void {
    const defaultChanged = this.#observation?.defaults.get(name);
    if (defaultChanged) defaultChanged(this, name);
    else this.#upgradeFields();

    if (name !== 'state') {
      for (const source of this.sourceTrackers) source.attributeChanged?.(name);
      if (name === 'name' && previous !== text) this.dataChanged();
    } else if (previous === text || !this.#stateAttribute.isLastSeen(text)) {
      // Setting the attribute to the text that it has still replaces a state set from script.
      this.#readStateAttribute(previous === text);
    }
  }

  /** Call after a change to data that functions and templates may read, but that is no source. */
  dataChanged(): void {
    if (!this.isInitialized) return;
    this.#lit?.requestUpdate();
    // A function and its undo may change the data back and forth within one transition.
    this.queue.whenSettled(() => {
      this.invalidateValues();
      this.requestTransition();
    });
  }

  validityChanged(): void {
    if (!this.#lit?.defersValidity()) this.dataChanged();
  }

  upgradeProperty(_property: string, state: unknown): void {
    this.#readStateAttribute();
    // There is no caller to throw to, so a bad state gets a warning.
    attempt(
      () => this.#setFromScript(this.parse(state)),
      (error) => warn(this.target, (error as Error).message),
    );
  }

  // StateController

  override readInputs(): void {
    // In an upgrade, the callback for one attribute may come before that for `state`, and a class
    // field has no callback at all. The first connection reads both for the last time.
    const isUpToDate = this.hasConnected || this.lifecycle === 'connecting';
    if (isUpToDate && !this.#observation!.unobserved.length) return;
    this.queue.batch(() => {
      this.#upgradeFields();
      this.#readStateAttribute();
      super.readInputs();
    });
  }

  override losesToPage(attribute: string, isField?: boolean): boolean {
    return !!this.#earlyValues?.losesToPage(attribute, isField);
  }

  override propertiesChanged(properties: readonly string[] | undefined, previous: unknown): void {
    if (!this.#lit || !properties) return;
    for (const property of properties) this.#lit.propertyChanged(property, previous);
  }

  override setOwnFlags(bits: number): void {
    this.readInputs();
    if (bits !== this.ownFlags && !this.losesToPage('state')) this.#setFromScript(bits);
  }

  override clearOwnFlags(bits: number): void {
    if (this.ownFlags & bits) this.#stateAttribute.markDirty();
    super.clearOwnFlags(bits);
  }

  protected override beforeFirstState(): void {
    awaitedFlags().get(this.target)?.(this);
  }

  protected override transition(previousState: number): void {
    const { hasConnected } = this;
    const { state, ownFlags } = this.committed;
    this.internals.syncCustomStates(state);
    if (hasConnected && this.#stateAttribute.isDirty) this.#stateAttribute.write(ownFlags);
    if (state === previousState) return;
    this.#lit?.propertyChanged('state', previousState);
    this.performUpdate('all');
    if (hasConnected && !this.suppressesEvent) {
      dispatchStateChange(this.target, previousState, state);
    }
  }

  /** Markup may be a copy of a decorated element, so its values have to be recognized as ours. */
  #applyFirstDecorations(): void {
    const { isDirty } = this.#stateAttribute;
    // The parser creates an element before it adds the attributes, so there was no markup to read.
    const isParsing = this.target.ownerDocument.readyState === 'loading' && !isDirty;
    const state = this.#markupState() ?? (isParsing ? this.committed.state : undefined);
    if (isDirty) this.#reflect();
    const decorateMarkup = state === undefined ? undefined : this.registry.decorateMarkup;
    if (!decorateMarkup) return this.performUpdate('none');
    const ownsContent = this.#hasScriptedRoot || !!this.#lit;
    this.#afterRender = decorateMarkup(this, { state: state!, ownsContent, isParsing });
  }

  /** The state that its markup stands for. A source that has no attribute counts as it is now. */
  #markupState(): number | undefined {
    if (this.#markupInputs === undefined) return;
    let inputs = this.#markupInputs;
    for (const source of this.sourceTrackers) if (!source.attribute) inputs |= source.bits;
    return this.registry.withImplied(inputs);
  }

  /** Writes the `state` attribute, unless there is none and its absence means the same. */
  #reflect(): void {
    const { ownFlags } = this.committed;
    if (ownFlags !== this.schema.initial || this.target.hasAttribute('state')) {
      this.#stateAttribute.write(ownFlags);
    }
  }

  #setFromScript(bits: number): void {
    this.#stateAttribute.markDirty();
    super.setOwnFlags(bits);
  }

  #readStateAttribute(evenIfUnchanged?: boolean): void {
    const bits = this.#stateAttribute.read(evenIfUnchanged);
    if (bits !== undefined) super.setOwnFlags(bits);
  }

  /** A subclass has replaced `observedAttributes`, so these attributes get no callback. */
  #observeAsync(attributes: string[]): void {
    observeAttributes(this.target, attributes, () => {
      this.readInputs();
      if (attributes.includes('name')) this.dataChanged();
    });
    asyncObserved().add(new WeakRef(this));
  }

  /** A subclass's fields appear after the mixin's constructor, and nothing announces them. */
  #upgradeFields(): void {
    if (this.#earlyValues && this.lifecycle !== 'constructing') this.#upgradeProperties();
  }

  #upgradeProperties(): void {
    const earlyValues = this.#earlyValues!;
    const isConstructing = this.lifecycle === 'constructing';
    earlyValues.upgradeProperties(this, isConstructing);
    for (const source of this.sourceTrackers) {
      earlyValues.upgradeProperties(source, isConstructing);
    }
  }

  /** Returns whether it has a shadow root. Only the internals can reach a closed declarative one. */
  #findRoot(): boolean {
    const element = this.target;
    if (shadowRootOf(element)) return true;
    const closed = this.internals.attached?.shadowRoot;
    if (closed) closedRoots().set(element, closed);
    return !!closed;
  }
}
