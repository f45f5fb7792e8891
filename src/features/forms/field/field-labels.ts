/**
 * Gives a wrapped field the accessible name and description of its host. An ID cannot refer out of
 * a shadow root, but ARIA's element references can.
 */
import { afterParsing } from '../../../dom/shadow-root.js';
import { getOrCreate, sameItems } from '../../../support/shared.js';
import type { ControlElement } from '../control/behavior.js';
import type { Field } from '../control/field.js';

const ATTRIBUTES = {
  ariaLabel: 'aria-label',
  ariaLabelledByElements: 'aria-labelledby',
  ariaDescribedByElements: 'aria-describedby',
};

type Property = keyof typeof ATTRIBUTES;

type LabelFinder = (control: ControlElement | Field) => Element[];

/** This is fastest for one control, since the browser keeps the list until the tree changes. */
const readLabels: LabelFinder = (control) => [...(control.labels ?? [])];

/**
 * Makes a finder for many controls, which searches each root only once. `labels` would search for
 * each control, and leave as many live lists, which slow every later change to the document.
 */
function indexLabels(): LabelFinder {
  const labelsByRoot = new Map<Node, Map<Element | null, Element[]>>();
  return (control) => {
    const root = control.getRootNode() as ParentNode;
    return getOrCreate(labelsByRoot, root, () => labelsByControl(root)).get(control) ?? [];
  };
}

function labelsByControl(root: ParentNode): Map<Element | null, Element[]> {
  const labels = new Map<Element | null, Element[]>();
  for (const label of root.querySelectorAll('label')) {
    getOrCreate(labels, label.control, () => []).push(label);
  }
  return labels;
}

/** The fields of each document that have requested an update. */
const batches = new WeakMap<Document, Set<FieldLabels>>();

function startBatch(host: Element): Set<FieldLabels> {
  const { ownerDocument } = host;
  const batch = new Set<FieldLabels>();
  function run(): void {
    batches.delete(ownerDocument);
    const labelsOf = batch.size > 1 ? indexLabels() : readLabels;
    for (const each of batch) each.update(labelsOf);
  }
  // The parser runs microtasks between elements, and may not have reached the host's label yet.
  if (ownerDocument.readyState === 'loading') afterParsing(host, run);
  else queueMicrotask(run);
  return batch;
}

export class FieldLabels {
  readonly #host: ControlElement;
  readonly #field: Field;
  /** The attribute that each of our writes left. Any other text is the author's. */
  readonly #written = new Map<Property, string | null>();
  #isDisposed = false;

  constructor(host: ControlElement, field: Field) {
    this.#host = host;
    this.#field = field;
    this.requestUpdate();
  }

  requestUpdate(): void {
    getOrCreate(batches, this.#host.ownerDocument, () => startBatch(this.#host)).add(this);
  }

  update(labelsOf = readLabels): void {
    if (this.#isDisposed) return;
    const host = this.#host;
    const hasOwnName =
      labelsOf(this.#field).length > 0 ||
      this.#isAuthors('ariaLabel') ||
      this.#isAuthors('ariaLabelledByElements');
    const label = host.getAttribute('aria-label') || null;
    let labels = host.ariaLabelledByElements;
    // As on a native field, `aria-labelledby` beats `aria-label`, which beats a `<label>`.
    if (!labels?.length && !label) labels = labelsOf(host);
    this.#write('ariaLabel', hasOwnName ? null : label);
    this.#write('ariaLabelledByElements', hasOwnName || !labels?.length ? null : labels);
    this.#write('ariaDescribedByElements', host.ariaDescribedByElements ?? null);
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const property of this.#written.keys()) this.#write(property, null);
  }

  #isAuthors(property: Property): boolean {
    const text = this.#field.getAttribute(ATTRIBUTES[property]);
    return text !== null && text !== this.#written.get(property);
  }

  #write<P extends Property>(property: P, value: ARIAMixin[P]): void {
    if (this.#isAuthors(property)) return;
    const aria: ARIAMixin = this.#field;
    // A screen reader may announce a name that is written again.
    if (!sameItems([aria[property]].flat(), [value].flat())) aria[property] = value;
    this.#written.set(property, this.#field.getAttribute(ATTRIBUTES[property]));
  }
}
