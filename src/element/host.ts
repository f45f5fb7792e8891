import { builtIn } from '../decorations/decoration.js';
import type { Plan } from '../decorator/registry.js';
import { subjects } from '../decorator/subject.js';
import { report } from '../report.js';
import { closedRoots, looseFixtures, rootOf } from '../stage/root.js';
import type { Rerun } from '../stage/stage.js';
import { registryOf, track } from './classes.js';
import { announce } from './event.js';
import { Internals } from './internals.js';
import { Reflected } from './reflected.js';

/** An element, with the parts of Lit's that are used if they are there. */
interface HostElement extends HTMLElement {
  hasUpdated?: boolean;
  addController?(controller: object): void;
  requestUpdate?(name: string, previous: unknown): void;
}

/** The subject of a decorable element, through its life cycle. */
export class Host extends Reflected<HostElement> {
  readonly internals = new Internals(this.target);
  #connected = false;
  #rendered = false;
  /** The plan whose fixtures are attached. */
  #worn?: Plan;

  finishConstructing(): void {
    this.constructed = true;
    this.internals.mark(this.schema, this.shown);
  }

  connect(): void {
    const element = this.target;
    this.catchUp();
    if (!this.started) {
      this.started = true;
      track(this);
      this.#rendered = element.hasUpdated !== false;
      if (!this.#rendered) element.addController?.(this);
    }
    this.#connected = true;
    this.#dressAfresh();

    // The parser connects an element before it comes to a shadow root that is declared inside.
    const document = element.ownerDocument;
    if (!rootOf(element) && document.readyState === 'loading') {
      document.addEventListener('readystatechange', () => this.rootAttached(), { once: true });
    }
  }

  disconnect(): void {
    this.#connected = false;
    this.update('none');
  }

  rootAttached(): void {
    // Later, when the caller has filled the root and set its own sheets.
    if (this.#connected) queueMicrotask(() => this.#dressAfresh());
  }

  /** Lit calls this, as a controller's hook, after each render and before paint. */
  hostUpdated(): void {
    if (this.#rendered) return;
    this.#rendered = true;
    this.enqueue(() => this.dress('none', true));
  }

  protected override transition(previous: number): void {
    const { shown, target } = this;
    this.internals.mark(this.schema, shown);
    target.requestUpdate?.('state', previous);
    if (!this.started) return;
    if (this.attribute.overruled) this.attribute.write(shown);
    this.dress('all');
    announce(target, previous, shown);
  }

  protected override dress(rerun: Rerun, starting = false): void {
    if (!this.started) return;
    const { plan } = this.registry;
    if (plan !== this.#worn) this.#wear(plan);
    const rules = this.internals.states ? plan.scripted : plan.entries;
    this.show(rules, rerun, this.#connected && this.#rendered, starting);
  }

  /** Attaches every fixture again: a new shadow root, or one in a new document, has none. */
  #dressAfresh(): void {
    const element = this.target;
    const closed = !element.shadowRoot && this.internals.shadowRoot;
    if (closed) closedRoots().set(element, closed);

    this.enqueue(() => {
      const first = !this.#worn;
      if (first && this.attribute.overruled) this.reflect();
      for (const fixture of looseFixtures().get(element) ?? []) fixture.attach(element);
      this.#wear(this.registry.plan);
      this.dress('none', first);
    });
  }

  #wear(plan: Plan): void {
    if (this.internals.states) {
      for (const fixture of this.#worn?.fixtures ?? []) {
        if (!plan.fixtures.includes(fixture)) fixture.detach(this.target);
      }
      for (const fixture of plan.fixtures) fixture.attach(this.target);
    }
    this.#worn = plan;
  }
}

/** Made on demand, since a base constructor may need it before the mixin's has run. */
export function hostOf(element: HTMLElement): Host {
  const earlier = subjects().get(element);
  if (earlier && 'connect' in earlier) return earlier as Host;

  const host = new Host(element, registryOf(element.constructor)!);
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
