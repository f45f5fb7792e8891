import { CONNECTED, RENDERED } from '../decorator/phase.js';
import type { Subject } from '../decorator/subject.js';
import type { MaybeLit } from '../dom/element.js';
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

interface LitClass {
  prototype: object;
  elementProperties?: Map<PropertyKey, { noAccessor?: boolean; wrapped?: boolean }>;
}

/** Takes back `state` from a subclass that has declared it to Lit, whose accessor would hide ours. */
export function undeclareState(type: LitClass, Mixed: LitClass): void {
  for (let each = type; each !== Mixed; each = Object.getPrototypeOf(each) as LitClass) {
    const options = each.elementProperties?.get('state');
    if (!options || options.noAccessor || options.wrapped) continue;
    warn(each.prototype, '"state" is reactive already: remove its declaration, or rename yours.');
    each.elementProperties!.delete('state');
    Reflect.deleteProperty(each.prototype, 'state');
  }
}
