/**
 * Gives a wrapped field the accessible name and description of its host. An ID cannot refer out of
 * a shadow root, but ARIA's element references can.
 */
import { afterParsing } from '../../../dom/shadow-root.js';
import { sameItems } from '../../../support/shared.js';
import type { ControlElement } from '../control/behavior.js';
import type { Field } from '../control/field.js';
import { findLabels } from './find-labels.js';

const ATTRIBUTES = {
  ariaLabel: 'aria-label',
  ariaLabelledByElements: 'aria-labelledby',
  ariaDescribedByElements: 'aria-describedby',
};

type Property = keyof typeof ATTRIBUTES;

const toList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

export class FieldLabels {
  readonly #host: ControlElement;
  readonly #field: Field;
  /** The attribute that each of our writes left. Any other text is the author's. */
  readonly #written = new Map<Property, string | null>();
  #isDisposed = false;

  constructor(host: ControlElement, field: Field) {
    this.#host = host;
    this.#field = field;
  }

  /** The parser runs microtasks between elements, and may not have reached the host's label yet. */
  updateOnceParsed(): void {
    if (this.#host.ownerDocument.readyState === 'loading') afterParsing(this.#host, this.update);
    else this.update();
  }

  readonly update = (): void => {
    if (this.#isDisposed) return;
    const host = this.#host;
    const hasOwnName =
      findLabels(this.#field).length > 0 ||
      this.#isAuthors('ariaLabel') ||
      this.#isAuthors('ariaLabelledByElements');
    const label = host.getAttribute('aria-label') || null;
    let labels = host.ariaLabelledByElements;
    // As on a native field, `aria-labelledby` beats `aria-label`, which beats a `<label>`.
    if (!labels?.length && !label) labels = findLabels(host);
    this.#write('ariaLabel', hasOwnName ? null : label);
    this.#write('ariaLabelledByElements', hasOwnName || !labels?.length ? null : labels);
    this.#write('ariaDescribedByElements', host.ariaDescribedByElements ?? null);
  };

  dispose(): void {
    this.#isDisposed = true;
    for (const property of this.#written.keys()) this.#write(property, null);
  }

  #isAuthors(property: Property): boolean {
    const text = this.#field.getAttribute(ATTRIBUTES[property]);
    return text !== null && text !== this.#written.get(property);
  }

  #write<P extends Property>(property: P, value: ARIAMixin[P]): void {
    const isAbsent = !this.#field.hasAttribute(ATTRIBUTES[property]);
    if (isAbsent ? value === null : this.#isAuthors(property)) return;
    const aria: ARIAMixin = this.#field;
    // A screen reader may announce a name that is written again.
    if (!isAbsent && sameItems(toList(aria[property]), toList(value))) return;
    aria[property] = value;
    this.#written.set(property, this.#field.getAttribute(ATTRIBUTES[property]));
  }
}
