import type { Follower } from '../decorator/follower.js';
import { lagging, type Subject } from '../decorator/subject.js';
import type { MaybeLit } from '../dom/element.js';
import { report } from '../support/report.js';
import { makesSource, type DeclaredSource, type Source } from '../state/source.js';

function requireLit(element: Partial<MaybeLit>, { name }: DeclaredSource): void {
  if (element.addController) return;
  throw new TypeError(
    `Source "${name}" is reactive(), which needs a Lit element: use attribute().`,
  );
}

class ReactiveFollower implements Follower {
  readonly #subject: Subject<MaybeLit>;
  readonly #declared: DeclaredSource;
  /** Before that, a subclass may not have set up the property. */
  #readable = false;

  constructor(subject: Subject<MaybeLit>, declared: DeclaredSource) {
    requireLit(subject.target, declared);
    this.#subject = subject;
    this.#declared = declared;
  }

  read(): number {
    const { name, mask } = this.#declared;
    return this.#readable && Reflect.get(this.#subject.target, name) ? mask : 0;
  }

  connect(): void {
    if (this.#readable) return;
    this.#readable = true;
    const { target } = this.#subject;
    const { name } = this.#declared;
    target.addController!(this);
    lagging().add(new WeakRef(this.#subject));
    const properties = Reflect.get(target.constructor, 'elementProperties') as
      Set<string> | undefined;
    if (properties?.has(name) === false) {
      report(new TypeError(`Source "${name}" is reactive(): declare a Lit property of that name.`));
    }
  }

  prerender(): void {
    this.#readable = true;
  }

  /** Lit calls this, as a controller's hook, just before each render. */
  hostUpdate(): void {
    const subject = this.#subject;
    subject.quiet = !subject.target.hasUpdated;
    subject.sum();
    subject.quiet = false;
  }
}

/** A flag that is on while the Lit reactive property of its name is truthy. */
export function reactive(): Source {
  return {
    follow: (subject: Subject<MaybeLit>, declared: DeclaredSource) =>
      new ReactiveFollower(subject, declared),
    define: (type: { prototype: MaybeLit }, declared: DeclaredSource) =>
      requireLit(type.prototype, declared),
  };
}
makesSource(reactive);
