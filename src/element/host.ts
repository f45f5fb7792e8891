import {
  CONNECTED,
  CONSTRUCTED,
  CONSTRUCTING,
  DISCONNECTED,
  RENDERED,
  type Phase,
} from '../decorator/phase.js';
import { registryOf } from '../decorator/registry.js';
import { Subject, awaitedFlags, lagging } from '../decorator/subject.js';
import { isUndefined, type MaybeLit } from '../dom/element.js';
import { observeAttributes } from '../dom/observe-attributes.js';
import { afterParsing, rootOf } from '../dom/shadow-root.js';
import { closedRoots } from '../support/protocol.js';
import { warn } from '../support/report.js';
import { StateAttribute } from './state-attribute.js';
import { announce } from './event.js';
import { Internals } from './internals.js';

/** The subject of a decorable element, through its life cycle. */
export class Host extends Subject<MaybeLit & { state?: unknown }> {
  override phase: Phase = CONSTRUCTING;
  /** Whether it is inside `moveBefore`, whose callbacks end nothing. */
  #moving = false;
  /** Whether script made its shadow root, which then holds nothing that came with a clone. */
  madeRoot = false;
  readonly #attribute = new StateAttribute(this.target, this.schema);
  readonly #internals: Internals;
  /** Whether `attributeChangedCallback` hears of its attributes. */
  #observed = true;
  #setBeforeUpgrade = false;
  /** The state that its markup had, if it was upgraded from any. */
  #markupState?: number;

  constructor(element: HTMLElement, attachInternals: () => ElementInternals) {
    super(element, registryOf(element.constructor)!);
    this.#internals = new Internals(element, this.schema, attachInternals);
  }

  override get internals(): Internals {
    return this.#internals;
  }

  /** Whether it has ever been connected. */
  get started(): boolean {
    return this.phase >= DISCONNECTED;
  }

  /** Whether it is being upgraded, so that what is set now is a constructor's default. */
  get upgrading(): boolean {
    return !this.started && isUndefined(this.target);
  }

  /** Ends the mixin's constructor. `unobserved` are the attributes that get no callback. */
  construct(unobserved: string[]): void {
    const element = this.target;
    if (element.hasAttributes?.() || element.firstChild) this.#markupState = this.state;
    if (Object.hasOwn(element, 'state')) this.upgrade(this.#takeOwnProperty());
    if (unobserved.length) {
      this.#observed = false;
      observeAttributes(element, unobserved, () => this.catchUp());
      lagging().add(new WeakRef(this));
    }
    if (this.followers.length) {
      this.batch(() => this.followers.forEach((follower) => follower.construct?.()));
    }
    this.phase = CONSTRUCTED;
    this.#internals.mark(this.shown);
    if (this.shown) element.requestUpdate?.('state', undefined);
    if (this.registry.holding(this.shown, CONSTRUCTED).length) this.refresh();
  }

  /** Takes up a state that was set before the element was upgraded. It beats the attribute. */
  upgrade(state: unknown): void {
    this.readAttribute();
    this.#takeUp(state);
    this.#setBeforeUpgrade = true;
  }

  connect(): void {
    const element = this.target;
    // A server has no document, and renders without connecting.
    if (this.#moving || !element.ownerDocument) return;
    const first = !this.started;
    if (first) this.registry.track(new WeakRef(this));
    this.catchUp();
    if (this.followers.length) {
      this.batch(() => this.followers.forEach((follower) => follower.connect?.()));
    }

    this.phase = element.hasUpdated === false ? CONNECTED : RENDERED;
    if (this.phase === CONNECTED) element.addController?.(this);
    if (!this.#findRoot()) afterParsing(element, () => this.#findRoot());
    this.queue.run(() => {
      // A document that is new to it has none of its sheets.
      this.css = undefined;
      if (first) this.#start();
      else this.decorate('none');
    });
  }

  disconnect(): void {
    if (this.#moving || !this.started) return;
    this.phase = DISCONNECTED;
    this.refresh();
    this.batch(() => this.followers.forEach((follower) => follower.disconnect?.()));
  }

  /** Runs the callbacks of a move, as if the element had stayed where it was. */
  move(callbacks: () => void): void {
    if (this.phase !== RENDERED) return callbacks();
    this.#moving = true;
    try {
      callbacks();
    } finally {
      this.#moving = false;
      if (!this.target.isConnected) this.disconnect();
    }
  }

  /** Lit calls this, as a controller's hook, after each render and before paint. */
  hostUpdated(): void {
    if (this.phase !== CONNECTED) return;
    this.phase = RENDERED;
    this.refresh();
  }

  override setOwn(bits: number): void {
    this.catchUp();
    if (bits !== this.own && !(this.upgrading && this.#hasStateFromPage)) {
      this.#attribute.overruled = true;
      super.setOwn(bits);
    }
  }

  override clearOwn(bits: number): void {
    if (!(this.own & bits)) return;
    this.#attribute.overruled = true;
    super.setOwn(this.own & ~bits);
  }

  override catchUp(): void {
    // Before the first connection, a callback for one attribute may come ahead of that for `state`.
    if (this.#observed && this.started) return;
    this.readAttribute();
    this.sum();
  }

  readAttribute(again?: boolean): void {
    // A subclass's `state` field would hide the accessor.
    if (this.phase === CONSTRUCTED && Object.hasOwn(this.target, 'state')) {
      const state = this.#takeOwnProperty();
      if (!this.#hasStateFromPage) this.#takeUp(state);
    }
    const bits = this.#attribute.read(again);
    if (bits !== undefined) super.setOwn(bits);
  }

  attributeChanged(name: string, previous: unknown, text: unknown): void {
    if (name !== 'state') {
      for (const follower of this.followers) follower.attributeChanged?.(name);
    } else if (previous === text || !this.#attribute.knows(text)) {
      // The same text again is still the author's last word, over a state set from script.
      this.readAttribute(previous === text);
    }
  }

  /** Writes the attribute, unless there is none and its absence says the same. */
  reflect(): void {
    if (this.shownOwn !== this.schema.initial || this.target.hasAttribute('state')) {
      this.#attribute.write(this.shownOwn);
    }
  }

  protected override prepareFirstState(): void {
    awaitedFlags().get(this.target)?.(this);
  }

  protected override transition(previous: number): void {
    const { shown, target, started } = this;
    this.#internals.mark(shown);
    if (started && this.#attribute.overruled) this.#attribute.write(this.shownOwn);
    if (shown === previous) return;
    target.requestUpdate?.('state', previous);
    this.decorate('all');
    if (started && !this.quiet) announce(target, previous, shown);
  }

  /** On the first connection. */
  #start(): void {
    const element = this.target;
    const { overruled } = this.#attribute;
    // The parser gives an element its attributes after making it, where a clone is upgraded.
    const parsing = element.ownerDocument.readyState === 'loading' && !overruled;
    const state = this.#markupState ?? (parsing ? this.shown : undefined);
    if (overruled) this.reflect();

    if (
      state === undefined ||
      !this.registry.rules.some(({ parts }) => parts.some(({ kind }) => kind === 'value'))
    )
      return this.decorate('none');
    const { runner, registry } = this;
    const isMarkup = (node: object): boolean =>
      element.contains(node as Node) || (!this.madeRoot && !element.addController);
    runner.isClone = isMarkup;
    if (state !== this.shown) {
      const held = [
        ...registry.holding(state, DISCONNECTED),
        ...registry.holding(this.shown, CONSTRUCTED),
      ];
      runner.adopt(
        registry.rules.flatMap(({ parts }) => parts.filter((part) => held.includes(part))),
        DISCONNECTED,
      );
      runner.isClone = undefined;
    }
    this.decorate('none');
    runner.isClone = undefined;
    if (!parsing) return;

    // The parser has yet to come to its children.
    runner.isClone = (node) =>
      this.shown === state && !element.ownerDocument.currentScript && isMarkup(node);
    afterParsing(element, () => {
      this.refresh();
      runner.isClone = undefined;
    });
  }

  /** Finds also a root that is closed and was declared in markup, which nothing else can reach. */
  #findRoot(): boolean {
    const element = this.target;
    if (rootOf(element)) return true;
    const closed = this.#internals.attached?.shadowRoot;
    if (closed) closedRoots().set(element, closed);
    return !!closed;
  }

  /** Whether the page has given a state, which beats a default. */
  get #hasStateFromPage(): boolean {
    return this.#setBeforeUpgrade || this.target.hasAttribute('state');
  }

  #takeOwnProperty(): unknown {
    const { state } = this.target;
    delete this.target.state;
    return state;
  }

  /** Whoever set this value has long returned, so a bad one can only be warned of. */
  #takeUp(state: unknown): void {
    try {
      super.setOwn(this.parse(state));
      this.#attribute.overruled = true;
    } catch (error) {
      warn(this.target, (error as Error).message);
    }
  }
}
