import { builtIn } from '../decorations/decoration.js';
import type { Plan } from '../decorator/registry.js';
import { Subject, subjects } from '../decorator/subject.js';
import { report, warn } from '../report.js';
import { closedRoots, looseFixtures } from '../stage/root.js';
import type { Rerun } from '../stage/stage.js';
import { StateAttribute } from './attribute.js';
import { registryOf, track } from './classes.js';
import { announce } from './event.js';

/** An element, with the parts of Lit's that are used if they are there. */
export interface HostElement extends HTMLElement {
  state?: unknown;
  hasUpdated?: boolean;
  addController?(controller: object): void;
  requestUpdate?(name: string, previous: unknown): void;
}

/** The subject of a decorable element: ties it to the attribute, to CSS and to the life cycle. */
export class Host extends Subject<HostElement> {
  /** Shared with the element's own classes, since they can be attached only once. */
  internals?: ElementInternals | null;
  /** Whether the mixin's constructor has run. */
  constructed = false;
  readonly #attribute: StateAttribute;
  /** Whether `attributeChangedCallback` hears of the attribute. */
  #observed = true;
  #setBeforeUpgrade = false;
  #started = false;
  #connected = false;
  #rendered = false;
  /** The flags that `:state()` matches. */
  #marked = 0;
  #worn?: Plan;

  constructor(element: HostElement) {
    super(element, registryOf(element.constructor)!);
    this.#attribute = new StateAttribute(element, this.schema);
  }

  override get state(): number {
    this.#catchUp();
    return super.state;
  }

  override change(bits: number): void {
    const { state, target } = this;
    // What a constructor sets is a default, and the page has had its say before an upgrade.
    const spokenFor = !this.#started && (this.#setBeforeUpgrade || target.hasAttribute('state'));
    if (bits === state || (spokenFor && target.matches?.(':defined') === false)) return;
    this.#attribute.overruled = true;
    super.change(bits);
  }

  finishConstructing(): void {
    this.constructed = true;
    this.#mark();
  }

  /** Takes up a state that was set before the element was upgraded. It beats the attribute. */
  upgrade(state: unknown): void {
    this.readAttribute();
    this.#takeUp(state);
    this.#setBeforeUpgrade = true;
  }

  /** Follows the attribute without `attributeChangedCallback`. */
  observe(): void {
    this.#observed = false;
    const view = this.target.ownerDocument && (this.target.ownerDocument.defaultView ?? globalThis);
    if (!view) return;
    new view.MutationObserver(() => this.readAttribute()).observe(this.target, {
      attributeFilter: ['state'],
    });
  }

  readAttribute(again?: boolean): void {
    this.#takeUpField();
    const bits = this.#attribute.read(again);
    if (bits !== undefined) super.change(bits);
  }

  connect(): void {
    const element = this.target;
    this.#catchUp();
    if (!this.#started) {
      this.#started = true;
      track(this);
      this.#rendered = element.hasUpdated !== false;
      if (!this.#rendered) element.addController?.(this);
      const root = this.#internals?.shadowRoot;
      if (root && !element.shadowRoot) closedRoots().set(element, root);
    }
    this.#connected = true;
    this.#rewear();
  }

  disconnect(): void {
    this.#connected = false;
    this.update('none');
  }

  rootAttached(): void {
    // Later, when the caller has filled the root and set its own sheets.
    if (this.#connected) queueMicrotask(() => this.#rewear());
  }

  /** Lit calls this, as a controller's hook, after each render and before paint. */
  hostUpdated(): void {
    if (this.#rendered) return;
    this.#rendered = true;
    this.enqueue(() => this.dress('none', true));
  }

  /** Writes the attribute, unless there is none and its absence says the same. */
  reflect(): void {
    if (this.shown !== this.schema.initial || this.target.hasAttribute('state')) {
      this.#attribute.write(this.shown);
    }
  }

  /** Updates the custom states that have changed, and so none that are the element's own. */
  #mark(): void {
    const { shown, schema } = this;
    for (const name of schema.names(this.#marked & ~shown)) this.#internals?.states?.delete(name);
    for (const name of schema.names(shown & ~this.#marked)) this.#internals?.states?.add(name);
    this.#marked = shown;
  }

  protected override transition(previous: number): void {
    const { shown, target } = this;
    this.#mark();
    target.requestUpdate?.('state', previous);
    if (!this.#started) return;
    if (this.#attribute.overruled) this.#attribute.write(shown);
    this.dress('all');
    announce(target, previous, shown);
  }

  protected override dress(rerun: Rerun, starting = false): void {
    if (!this.#started) return;
    const plan = this.#wear(false);
    const rules = this.#internals?.states ? plan.scripted : plan.entries;
    this.show(rules, rerun, this.#connected && this.#rendered, starting);
  }

  /** Attaches every fixture again: a new shadow root, or one in a new document, has none. */
  #rewear(): void {
    this.enqueue(() => {
      const first = !this.#worn;
      if (first && this.#attribute.overruled) this.reflect();
      for (const fixture of looseFixtures().get(this.target) ?? []) fixture.attach(this.target);
      this.#wear(true);
      this.dress('none', first);
    });
  }

  #wear(again: boolean): Plan {
    const { plan } = this.registry;
    if (this.#internals?.states && (again || plan !== this.#worn)) {
      for (const fixture of this.#worn?.fixtures ?? []) {
        if (!plan.fixtures.includes(fixture)) fixture.detach(this.target);
      }
      for (const fixture of plan.fixtures) fixture.attach(this.target);
    }
    return (this.#worn = plan);
  }

  get #internals(): ElementInternals | null {
    if (this.internals === undefined) {
      try {
        this.internals = this.target.attachInternals();
      } catch {
        // A customized built-in, `disabledFeatures`, or a DOM that has no internals.
        this.internals = null;
      }
    }
    return this.internals;
  }

  #catchUp(): void {
    if (this.#observed) this.#takeUpField();
    else this.readAttribute();
  }

  /** A subclass's `state` field would hide the accessor. It is a default, and loses to the page. */
  #takeUpField(): void {
    const element = this.target;
    if (this.#started || !this.constructed || !Object.hasOwn(element, 'state')) return;
    const { state } = element;
    delete element.state;
    if (!this.#setBeforeUpgrade && !element.hasAttribute('state')) this.#takeUp(state);
  }

  /** Whoever set this value has long returned, so a bad one can only be warned of. */
  #takeUp(state: unknown): void {
    try {
      super.change(this.parse(state));
      this.#attribute.overruled = true;
    } catch (error) {
      warn(this.target, (error as Error).message);
    }
  }
}

/** Made on demand, since a base constructor may need it before the mixin's has run. */
export function hostOf(element: HTMLElement): Host {
  const earlier = subjects().get(element);
  if (earlier && 'connect' in earlier) return earlier as Host;

  const host = new Host(element);
  // `decoratorOf` was used on the element before its upgrade.
  for (const { condition, steps } of earlier?.registry.plan.entries ?? []) {
    earlier!.register(condition);
    try {
      host.register(condition, [builtIn(...steps)]);
    } catch (error) {
      report(error);
    }
  }
  if (earlier?.state) host.upgrade(earlier.schema.names(earlier.state));
  return host;
}
