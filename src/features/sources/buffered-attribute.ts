/**
 * One attribute of one element, with its writes held back until the first connection. Before that
 * a constructor may be running, and HTML forbids it to add an attribute ("Requirements for custom
 * element constructors and reactions"). Meanwhile, the attribute reads as what it will be set to.
 */
import type { StateController } from '../../core/rules/state-controller.js';
import type { DeclaredSource } from '../../core/state/source.js';
import { animation } from '../../support/protocol.js';
import type { AttributeValue } from './attribute-text.js';

export abstract class BufferedAttribute {
  protected readonly controller: StateController<Element>;
  protected readonly declared: DeclaredSource;
  #lastValue: AttributeValue;
  /** What the attribute is about to be set to: at the first connection, or by Lit after a render. */
  #pendingValue?: AttributeValue;
  #isBuffering: boolean;

  constructor(controller: StateController<Element>, declared: DeclaredSource) {
    this.controller = controller;
    this.declared = declared;
    this.#lastValue = controller.target.getAttribute(declared.attribute);
    // An element that is not decorable has been constructed already.
    this.#isBuffering = controller.isDecorable;
  }

  get attribute(): string {
    return this.declared.attribute;
  }

  /** Goes by a value that Lit is about to reflect, or with no argument by the attribute again. */
  anticipate(value?: AttributeValue): void {
    if (value === this.#pendingValue) return;
    this.#pendingValue = value;
    this.controller.queue.batch(() => this.valueChanged());
  }

  protected get isBuffering(): boolean {
    return this.#isBuffering;
  }

  protected get attributeValue(): AttributeValue {
    return this.#pendingValue === undefined ? this.#lastValue : this.#pendingValue;
  }

  /** Writes the pending value, and lets later writes through. */
  protected stopBuffering(): void {
    this.#isBuffering = false;
    if (this.#pendingValue !== undefined) this.writeAttribute(this.#pendingValue);
  }

  /** Returns whether the attribute has changed since it was last read. */
  protected readAttribute(): boolean {
    const value = this.controller.target.getAttribute(this.attribute);
    if (value === this.#lastValue) return false;
    const previous = this.attributeValue;
    // The parser sets attributes after the constructor, and markup has to beat a default.
    if (this.#isBuffering) this.#pendingValue = undefined;
    this.#lastValue = value;
    this.attributeReplaced(previous);
    return true;
  }

  protected writeAttribute(value: AttributeValue): void {
    const { target } = this.controller;
    const previousPending = this.#pendingValue;
    this.#pendingValue = this.#isBuffering ? value : undefined;
    if (!this.#isBuffering && value !== target.getAttribute(this.attribute)) {
      const previous = this.#lastValue;
      // CSS may select on the attribute, so the transition would be too late to tell `animate`.
      animation().watcher?.watch(target, false);
      if (value === null) target.removeAttribute(this.attribute);
      else target.setAttribute(this.attribute, value);
      // The attribute's callback has normally read it by now, but not every element gets one.
      if (this.#lastValue === value && previous !== value) return;
    }
    const hasChanged = this.readAttribute();
    if (!hasChanged && this.#pendingValue !== previousPending) this.valueChanged();
  }

  /** Runs when the element's real attribute turns out to have changed. */
  protected attributeReplaced(_previous: AttributeValue): void {
    this.valueChanged();
  }

  /** Runs whenever `attributeValue` may have changed. */
  protected abstract valueChanged(): void;
}
