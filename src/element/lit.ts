import { CONNECTED, RENDERED } from '../decorator/phase.js';
import { registryOf } from '../decorator/registry.js';
import type { Subject } from '../decorator/subject.js';
import { UNDECLARED, type LitClass, type MaybeLit } from '../dom/element.js';
import { warn } from '../support/report.js';

// All that the mixin knows of Lit. It imports none of it, and goes by the members that it finds.

/** Keeps a subject and its element's renders in step. */
export class LitController {
  readonly #subject: Subject<MaybeLit>;

  constructor(subject: Subject<MaybeLit>) {
    this.#subject = subject;
  }

  /** Starts to hear of renders. Gives whether the first is still to come. */
  connect(): boolean {
    const element = this.#subject.target;
    element.addController!(this);
    return element.hasUpdated === false;
  }

  changed(property: string, previous: unknown): void {
    this.#subject.target.requestUpdate?.(property, previous);
  }

  /** Lit calls this just before each render. */
  hostUpdate(): void {
    const subject = this.#subject;
    subject.quiet = !subject.target.hasUpdated;
    subject.askAgain();
    subject.quiet = false;
  }

  /** Lit calls this after each render, and before paint. */
  hostUpdated(): void {
    const subject = this.#subject;
    if (subject.phase !== CONNECTED) return;
    subject.phase = RENDERED;
    subject.refresh();
  }
}

export const controllerFor = (subject: Subject<MaybeLit>): LitController | undefined =>
  subject.target.addController && new LitController(subject);

/** Takes back our properties from a subclass that has declared them to Lit, whose accessors hide them. */
export function undeclareOurs(type: LitClass, Mixed: LitClass): void {
  const names = registryOf(type)!.schema.sources.flatMap(({ properties }) => properties?.all ?? []);
  for (let each = type; each !== Mixed; each = Object.getPrototypeOf(each) as LitClass) {
    for (const name of ['state', ...names]) {
      const options = each.elementProperties?.get(name);
      if (!options || options.noAccessor || options.wrapped) continue;
      warn(
        each.prototype,
        `"${name}" is reactive already: remove its declaration, or rename yours.`,
      );
      each.elementProperties!.set(name, UNDECLARED);
      Reflect.deleteProperty(each.prototype, name);
    }
  }
}
