import { toTemplate, type SheetRules } from '../css/template.js';
import type { Job, Owner, Position, ValuesJob } from '../decorator/job.js';
import type { CssPart } from '../decorator/part.js';
import { sheetsOf } from '../sheets/shadow-sheets.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** Holds CSS on a host from outside its registry, as in a direct call. */
class Adoption implements ValuesJob {
  readonly kind = 'values';
  readonly position: Position;
  readonly #host: Element;
  readonly #part: CssPart;
  #adopted = false;

  constructor(host: Element, { cascade }: Owner, part: CssPart) {
    this.position = { cascade, rank: -1 };
    this.#host = host;
    this.#part = part;
  }

  addTo(jobs: Job[]): void {
    jobs.push(this);
  }

  restore(): void {
    if (this.#adopted) sheetsOf(this.#host).remove(this.#part);
  }

  write(): void {
    if (!this.#adopted) sheetsOf(this.#host).add(this.#part, this.position);
    this.#adopted = true;
  }
}

/**
 * Styles the host and its shadow content from a stylesheet. In a registry it is compiled once
 * and shared, so that a transition does no style work in script.
 */
export function sheet(rules: SheetRules): BuiltIn<Element> {
  const part: CssPart = {
    kind: 'css',
    text: toTemplate(rules),
    defines: false,
    sheetsOf,
    createJob: (host, owner) => new Adoption(host as Element, owner, part),
  };
  return builtIn([part]);
}
