/**
 * A source with `reflect: false`, which mirrors the "dirty value flag" and "dirty checkedness flag"
 * of HTML's `<input>`. The attribute is only the default. Once the property has been assigned, it
 * no longer follows the attribute until the form is reset, and it is what Back restores.
 */
import { elementControllerOf } from '../../core/element/element-controller-of.js';
import { isFormAssociated } from '../../dom/element.js';
import { AttributeTracker, type Assignment } from './attribute-tracker.js';
import { toAttribute, toProperty, type AttributeValue } from './attribute-text.js';
import { wrapRestoreState, type Restorable } from './saved-state.js';

export class DirtyAttribute extends AttributeTracker implements Restorable {
  /** What was assigned. While this is `undefined`, the source follows the attribute. */
  #dirtyValue?: AttributeValue;
  /** The dirty value that the browser has been given to restore. */
  #savedValue?: AttributeValue;

  /** The getter of a property such as `defaultChecked`. */
  readDefault(): unknown {
    this.readAttribute();
    return this.#toDefault(this.attributeValue);
  }

  /** Its setter. */
  setDefault(value: unknown): void {
    if (this.prepareAssignment()) this.#writeDefault(value);
  }

  override upgradeProperty(property: string, value: unknown, beforeUpgrade: boolean): void {
    if (this.declared.properties!.default.includes(property)) this.#writeDefault(value);
    else super.upgradeProperty(property, value, beforeUpgrade);
  }

  /** Markup has no properties, so the current value has to become the attribute. */
  override prerender(): void {
    const { value } = this;
    this.#dirtyValue = undefined;
    this.stopBuffering();
    this.writeAttribute(value);
  }

  override formReset(): void {
    this.controller.readInputs();
    this.controller.clearOwnFlags(this.declared.mask);
    this.#setDirtyValue(undefined);
    this.#saveForRestore();
    super.formReset();
  }

  save(): AttributeValue | undefined {
    this.#savedValue = this.#dirtyValue;
    return this.#dirtyValue;
  }

  restore(value: AttributeValue): void {
    this.assign(value, {});
  }

  protected get value(): AttributeValue {
    return this.#dirtyValue === undefined ? this.attributeValue : this.#dirtyValue;
  }

  protected get isDirty(): boolean {
    return this.#dirtyValue !== undefined;
  }

  protected store(value: AttributeValue, { mayBeFromConstructor }: Assignment): void {
    // A constructor's `checked = false` must not set the dirty flag.
    const missing = this.declared.source.default?.toString();
    const isUnchanged = (value ?? missing) === (this.attributeValue ?? missing);
    this.#setDirtyValue(mayBeFromConstructor && isUnchanged ? undefined : value);
  }

  protected override assign(value: AttributeValue, assignment: Assignment): void {
    super.assign(value, assignment);
    this.#saveForRestore();
  }

  protected override attributeReplaced(previous: AttributeValue): void {
    if (this.isBuffering) {
      // Markup has to beat a constructor's default, which looks like any other early assignment.
      this.#dirtyValue = undefined;
      this.valueChanged();
      this.#saveForRestore();
    } else {
      const names = this.declared.properties?.default;
      this.valueChanged();
      this.controller.propertiesChanged(names, this.#toDefault(previous));
    }
  }

  #setDirtyValue(value: AttributeValue | undefined): void {
    const { target } = this.controller;
    const internals = elementControllerOf(target)?.internals;
    this.#dirtyValue = value;
    if (internals && isFormAssociated(target)) internals.wrapRestoreState ??= wrapRestoreState;
    this.valueChanged();
  }

  /** The restore state goes with the form value, so a transition may have saved it already. */
  #saveForRestore(): void {
    const internals = elementControllerOf(this.controller.target)?.internals;
    if (internals?.wrapRestoreState && this.#savedValue !== this.#dirtyValue) {
      internals.replay('setFormValue');
    }
  }

  #writeDefault(value: unknown): void {
    this.controller.queue.batch(() => this.writeAttribute(toAttribute(this.declared, value)));
  }

  #toDefault(value: AttributeValue): unknown {
    return toProperty(this.declared, value, value === null ? 0 : this.declared.mask);
  }
}
