/**
 * Keeps a control's `value` and `checked` sources equal to those of its field. A source writes to
 * the field as it is set. So wherever the two differ later, it is the field that has changed.
 */
import type { StateController } from '../../../core/rules/state-controller.js';
import type { MaybeLit } from '../../../dom/element.js';
import type { AttributeController, Delegate } from '../../sources/attribute-controller.js';
import type { AttributeValue } from '../../sources/attribute-text.js';
import { isCheckbox, isSelect, submitsNothing, writeValue, type Field } from '../control/field.js';

export class FieldValue implements Delegate {
  sanitized?: string;
  readonly #host: MaybeLit;
  readonly #value: AttributeController;
  readonly #checked?: AttributeController;
  readonly #defaultText: string;
  #field?: Field;
  /** Whether the field has sanitized a value that script assigned. */
  #isSanitized = false;

  constructor({ target, schema, sourceControllers }: StateController<MaybeLit>) {
    const indexOf = (name: string): number =>
      schema.sources.findIndex((each) => each.name === name && each.source.attribute);
    const defaultText = schema.sources[indexOf('value')]?.source.default;
    if (typeof defaultText !== 'string') {
      throw new TypeError(
        "delegateTo() needs a source: add value: attribute({ default: '', reflect: false }).",
      );
    }
    this.#host = target;
    this.#defaultText = defaultText;
    this.#value = sourceControllers[indexOf('value')] as AttributeController;
    this.#checked = sourceControllers[indexOf('checked')] as AttributeController | undefined;
  }

  get hasChecked(): boolean {
    return !!this.#checked;
  }

  get formValue(): string | null {
    const field = this.#field;
    if (field && submitsNothing(field)) return null;
    const isCheckable = field ? isCheckbox(field) : this.hasChecked;
    return isCheckable && !this.#checked?.readProperty()
      ? null
      : String(this.#value.readProperty());
  }

  /** Writes the sources to `field`, now and whenever they are set. */
  bind(field?: Field): void {
    this.#field = field;
    const writeChecked = (text: AttributeValue): void => {
      if (isCheckbox(field)) field.checked = text !== null;
    };
    this.#value.setDelegate(this);
    this.#checked?.setDelegate({ write: writeChecked });
  }

  /** Writes the value again, after a change to the constraints or the options that sanitize it. */
  rewrite(): void {
    this.#value.setDelegate(this);
  }

  /** Assigns the field's state to the source, if it differs or if the user has edited it. */
  read(field: Field, isEdit = false): void {
    if (isCheckbox(field)) {
      const checked = this.#checked!;
      if (checked.readProperty() !== field.checked || isEdit) checked.setProperty(field.checked);
      return;
    }
    // The assigned text is kept while a render, or a select's options, may still make it valid.
    const isFinal = this.#isSanitized && !this.#host.isUpdatePending && !isSelect(field);
    if (this.#value.readProperty() !== field.value || isEdit || isFinal) {
      this.#value.setProperty(field.value);
    }
  }

  write(text: AttributeValue, isDirty: boolean): void {
    const field = this.#field;
    const value = text ?? this.#defaultText;
    if (field) writeValue(field, value, isDirty);
    this.sanitized = field?.value === value ? undefined : field?.value;
    this.#isSanitized = isDirty && this.sanitized !== undefined;
  }

  /** Bad input reads as an empty value, so only a write of the same value clears it. */
  reset(): void {
    if (this.#field?.validity.badInput) this.#field.value = '';
  }
}
