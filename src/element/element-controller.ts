import * as Phase from '../decorator/phase.js';
import { registryOf } from '../decorator/registry.js';
import { StateController, awaitedFlags, asyncObserved } from '../decorator/state-controller.js';
import type { MaybeLit } from '../dom/element.js';
import { Internals } from '../dom/internals.js';
import { observeAttributes } from '../dom/observe-attributes.js';
import { afterParsing, rootOf } from '../dom/shadow-root.js';
import { closedRoots } from '../support/protocol.js';
import { attempt, warn } from '../support/report.js';
import { EarlyValues } from './early-values.js';
import { announce } from './event.js';
import { controllerFor } from './lit.js';
import { StateAttribute } from './state-attribute.js';

const STATE = ['state'];

/** The controller of a decorable element, through its life cycle. */
export class ElementController extends StateController<MaybeLit> {
  declare readonly internals: Internals;
  readonly attribute = 'state';
  readonly properties = STATE;
  /** Until the first connection. */
  early? = new EarlyValues(this.target);
  readonly #attribute = new StateAttribute(this.target, this.schema);
  readonly #lit = controllerFor(this);
  /** Whether `attributeChangedCallback` hears of its attributes. */
  #observed = true;
  /** Whether it is inside `moveBefore`, whose callbacks end nothing. */
  #moving = false;
  /** Whether script made its shadow root, which then holds nothing that came with a clone. */
  #madeRoot = false;
  /** The state that its markup had, if it was upgraded from any. */
  #markupState?: number;

  constructor(element: HTMLElement, attachInternals: () => ElementInternals) {
    const registry = registryOf(element.constructor)!;
    super(element, registry, new Internals(element, registry.schema, attachInternals));
    this.phase = Phase.CONSTRUCTING;
  }

  /** Ends the mixin's constructor. `unobserved` are the attributes that get no callback. */
  construct(unobserved: string[]): void {
    const element = this.target;
    if (element.hasAttributes?.() || element.firstChild) this.#markupState = this.state;
    if (unobserved.length) {
      this.#observed = false;
      observeAttributes(element, unobserved, () => this.flushPendingChanges());
      asyncObserved().add(new WeakRef(this));
    }
    this.#takeUpOwnProperties();
    this.phase = Phase.CONSTRUCTED;
    this.internals.mark(this.committedState);
    if (this.committedState) this.#lit?.changed('state', undefined);
    if (this.registry.holding(this.committedState, Phase.CONSTRUCTED).length) this.refresh();
  }

  attachedShadow(root: ShadowRoot): void {
    this.#madeRoot = true;
    if (!this.target.shadowRoot) closedRoots().set(this.target, root);
    if (this.early && this.internals.states) this.sheets?.offer(this.registry.css, root);
  }

  connect(): void {
    const element = this.target;
    // A server has no document, and renders without connecting.
    if (this.#moving || !element.ownerDocument) return;
    const first = !!this.early;
    if (first) this.registry.track(new WeakRef(this));
    this.batch(() => {
      this.isInitialized = true;
      this.flushPendingChanges();
      this.notifySources('connect');
    });

    this.early = undefined;
    this.phase = this.#lit?.connect() ? Phase.CONNECTED : Phase.RENDERED;
    if (!this.#findRoot()) afterParsing(element, () => this.#findRoot());
    this.queue.run(() => {
      // A document that is new to it has none of its sheets.
      this.css = undefined;
      if (first) this.#start();
      else this.applyDecorations('none');
    });
  }

  disconnect(): void {
    if (this.#moving || this.early) return;
    this.phase = Phase.DISCONNECTED;
    this.refresh();
    this.notifySources('disconnect');
  }

  /** Runs the callbacks of a move, as if the element had stayed where it was. */
  move(callbacks: () => void): void {
    if (this.phase !== Phase.RENDERED) return callbacks();
    this.#moving = true;
    try {
      callbacks();
    } finally {
      this.#moving = false;
      if (!this.target.isConnected) this.disconnect();
    }
  }

  attributeChanged(name: string, previous: unknown, text: unknown): void {
    if (this.phase === Phase.CONSTRUCTED) this.#takeUpOwnProperties();
    if (name !== 'state') {
      for (const follower of this.sourceControllers) follower.attributeChanged?.(name);
    } else if (previous === text || !this.#attribute.knows(text)) {
      // The same text again is still the author's last word, over a state set from script.
      this.#readAttribute(previous === text);
    }
  }

  override flushPendingChanges(): void {
    // Before the first connection, a callback for one attribute may come ahead of that for `state`.
    if (this.#observed && !this.early) return;
    this.batch(() => {
      if (this.phase === Phase.CONSTRUCTED) this.#takeUpOwnProperties();
      this.#readAttribute();
      super.flushPendingChanges();
    });
  }

  override losesToPage(attribute: string): boolean {
    return !!this.early?.overrules(attribute);
  }

  override propertiesChanged(properties: readonly string[] | undefined, previous: unknown): void {
    for (const property of properties ?? []) this.#lit?.changed(property, previous);
  }

  override setOwnFlags(bits: number): void {
    this.flushPendingChanges();
    if (bits !== this.ownFlags && !this.losesToPage('state')) this.#setFromScript(bits);
  }

  override clearOwnFlags(bits: number): void {
    this.flushPendingChanges();
    if (this.ownFlags & bits) this.#setFromScript(this.ownFlags & ~bits);
  }

  /** Whoever set this state has long returned, so a bad one can only be warned of. */
  upgradeProperty(_property: string, state: unknown): void {
    this.#readAttribute();
    attempt(
      () => this.#setFromScript(this.parse(state)),
      (error) => warn(this.target, (error as Error).message),
    );
  }

  /** Writes the attribute, unless there is none and its absence says the same. */
  reflect(): void {
    if (this.committedOwnFlags !== this.schema.initial || this.target.hasAttribute('state')) {
      this.#attribute.write(this.committedOwnFlags);
    }
  }

  protected override beforeFirstState(): void {
    awaitedFlags().get(this.target)?.(this);
  }

  protected override transition(previous: number): void {
    const { committedState: shown, early } = this;
    this.internals.mark(shown);
    if (!early && this.#attribute.overruled) this.#attribute.write(this.committedOwnFlags);
    if (shown === previous) return;
    this.#lit?.changed('state', previous);
    this.applyDecorations('all');
    if (!early && !this.suppressesEvent) announce(this.target, previous, shown);
  }

  /** On the first connection. */
  #start(): void {
    const { overruled } = this.#attribute;
    // The parser gives an element its attributes after making it, where a clone is upgraded.
    const parsing = this.target.ownerDocument.readyState === 'loading' && !overruled;
    const state = this.#markupState ?? (parsing ? this.committedState : undefined);
    if (overruled) this.reflect();
    const value = state !== undefined && this.registry.parts.find((part) => part.decorateMarkup);
    if (value) value.decorateMarkup!(this as never, state, this.#madeRoot || !!this.#lit, parsing);
    else this.applyDecorations('none');
  }

  #setFromScript(bits: number): void {
    this.#attribute.overruled = true;
    super.setOwnFlags(bits);
  }

  #readAttribute(again?: boolean): void {
    const bits = this.#attribute.read(again);
    if (bits !== undefined) super.setOwnFlags(bits);
  }

  #takeUpOwnProperties(): void {
    for (const input of [this, ...this.sourceControllers]) {
      this.early!.upgradeProperty(input, this.phase === Phase.CONSTRUCTING);
    }
  }

  /** Finds also a root that is closed and was declared in markup, which nothing else can reach. */
  #findRoot(): boolean {
    const element = this.target;
    if (rootOf(element)) return true;
    const closed = this.internals.attached?.shadowRoot;
    if (closed) closedRoots().set(element, closed);
    return !!closed;
  }
}
