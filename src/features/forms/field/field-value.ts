/**
 * Keeps a control's `value` and `checked` sources equal to those of its field. A source writes to
 * the field as it is set. So wherever the two differ later, it is the field that has changed.
 */
import type { StateController } from '../../../core/rules/state-controller.js';
import type { MaybeLit } from '../../../dom/element.js';
import type { AttributeTracker, Delegate } from '../../sources/attribute-tracker.js';
import type { AttributeValue } from '../../sources/attribute-text.js';
import {
  hasStep,
  isCheckbox,
  isEdited,
  isSelect,
  mayHideTyping,
  selectDefault,
  submitsNothing,
  type Field,
} from '../control/field.js';

export class FieldValue implements Delegate {
  sanitized?: string;
  readonly #host: MaybeLit;
  readonly #value: AttributeTracker;
  readonly #checked?: AttributeTracker;
  /** The value if there is no attribute. */
  readonly #missing: string;
  readonly #hasDefaultValue: boolean;
  #field?: Field;
  /** The field's value after the last write. */
  #written = '';
  /** The source's `defaultValue`, and whether it was dirty, at the last write. */
  #defaultValue = '';
  #isDirty = false;
  /** Whether this object has caused the next write, which is then no assignment. */
  #isOwnWrite = false;
  /** The last `input` event, and whether the microtasks that followed it may still be running. */
  #input?: Event;
  #followsInput = false;
  /** The `value` attribute that the field has been given. */
  #stepBase: string | null = null;
  /** Whether a select has had no option for its value since that was assigned. */
  #awaitsOption = false;

  constructor({ target, schema, sourceTrackers }: StateController<MaybeLit>) {
    const indexOf = (name: string): number =>
      schema.sources.findIndex((each) => each.name === name && each.source.attribute);
    const source = schema.sources[indexOf('value')]?.source;
    if (typeof source?.default !== 'string') {
      throw new TypeError(
        "delegateTo() needs a text source: add value: attribute({ default: '', reflect: false }).",
      );
    }
    this.#host = target;
    this.#missing = source.default;
    this.#hasDefaultValue = source.reflect === false;
    this.#value = sourceTrackers[indexOf('value')] as AttributeTracker;
    this.#checked = sourceTrackers[indexOf('checked')] as AttributeTracker | undefined;
  }

  get hasChecked(): boolean {
    return !!this.#checked;
  }

  get formValue(): string | null {
    const field = this.#field;
    if (field && submitsNothing(field)) return null;
    const isCheckable = this.hasChecked && (!field || isCheckbox(field));
    if (isCheckable && !this.#checked!.readProperty()) return null;
    return field ? this.#written : String(this.#value.readProperty());
  }

  /** Writes the sources to `field`, now and whenever they are set. */
  bind(field: Field | undefined, keepsEdits: boolean): void {
    this.#writeStepBase(null);
    this.#field = field;
    this.#awaitsOption = true;
    if (field && keepsEdits && isEdited(field)) this.read(true);
    const writeChecked = (text: AttributeValue): void => {
      if (isCheckbox(field)) field.checked = text !== null;
    };
    this.#withOwnWrite(() => this.#value.setDelegate(this));
    this.#checked?.setDelegate({ write: writeChecked });
  }

  /** Writes the value again, after a change to the constraints or the options that sanitize it. */
  rewrite(): void {
    // An `input` listener may have changed the text too, as a mask does.
    if (this.#input?.eventPhase && this.sanitized === undefined && !isSelect(this.#field!)) return;
    this.#withOwnWrite(() => this.#value.setDelegate(this));
  }

  /** Call as an `input` event begins. */
  beforeInput(event: Event): void {
    // A listener may fire an `input` of its own, which ends before the user's does.
    if (this.#input?.eventPhase) return;
    this.#input = event;
    if (!this.#field || !mayHideTyping(this.#field)) return;
    // Firefox runs a listener's microtasks, in which a framework renders, only after the dispatch.
    queueMicrotask(() => {
      this.#followsInput = !event.eventPhase;
      setTimeout(() => (this.#followsInput = false));
    });
  }

  /** Assigns the field's state to the source, if it differs or if the user has edited it. */
  read(isEdit = false): void {
    const field = this.#field;
    if (!field) return;
    if (this.#checked && isCheckbox(field)) {
      if (this.#checked.readProperty() !== field.checked || isEdit) {
        this.#checked.setProperty(field.checked);
      }
      return;
    }
    const { value } = field;
    const isStale = this.#isDirty ? this.#isSanitizedForGood(field) : isEdit;
    if (value !== this.#written || isStale) {
      this.#withOwnWrite(() => this.#value.setProperty(value));
    }
  }

  write(text: AttributeValue, isDirty: boolean): void {
    const field = this.#field;
    const value = text ?? this.#missing;
    const defaultValue = this.#host.getAttribute(this.#value.attribute) ?? this.#missing;
    const isAssignment = isDirty && !this.#isOwnWrite && defaultValue === this.#defaultValue;
    this.#isOwnWrite = false;
    this.#isDirty = isDirty;
    this.#defaultValue = defaultValue;

    if (field && isSelect(field)) {
      this.#awaitsOption ||= isAssignment;
      this.#writeSelect(field, value, text === null && !value);
    } else if (field) {
      this.#writeStepBase(
        this.#hasDefaultValue && defaultValue && hasStep(field) ? defaultValue : null,
      );
      // A framework assigns each edit back during `input`, which must not clear what was typed.
      const isEcho = !!this.#input?.eventPhase || this.#followsInput;
      const clearsTyping = isAssignment && !isEcho && mayHideTyping(field);
      // Any other write of the same value would only move the caret and end a composition.
      if (clearsTyping || field.value !== value) field.value = value;
    }
    this.#written = field?.value ?? value;
    this.sanitized = this.#written === value ? undefined : this.#written;
  }

  /** A browser may keep what was typed if it is assigned the same value, so this empties it first. */
  reset(): void {
    const field = this.#field;
    if (!field || isSelect(field) || isCheckbox(field)) return;
    field.value = '';
    field.value = this.#written;
  }

  #withOwnWrite(cause: () => void): void {
    this.#isOwnWrite = true;
    cause();
    this.#isOwnWrite = false;
  }

  /** The assigned text is kept while a render, or a select's options, may still make it valid. */
  #isSanitizedForGood(field: Field): boolean {
    if (this.sanitized === undefined || this.#host.isUpdatePending) return false;
    return !isSelect(field) || field.selectedIndex >= 0;
  }

  /** If the selected option has been removed, this leaves the one that the browser chose. */
  #writeSelect(select: HTMLSelectElement, value: string, isMissing: boolean): void {
    const hasOption = [...select.options].some((option) => option.value === value);
    if (!this.#isDirty && (isMissing || !hasOption)) {
      selectDefault(select);
    } else if (hasOption || this.#awaitsOption) {
      if (select.value !== value || select.selectedIndex < 0) select.value = value;
    }
    if (hasOption) this.#awaitsOption = false;
  }

  /**
   * Without `min`, steps count from the `value` attribute. One that the template has set stays.
   * https://html.spec.whatwg.org/multipage/input.html#concept-input-min-zero
   */
  #writeStepBase(text: string | null): void {
    if (text === this.#stepBase) return;
    const field = this.#field!;
    const isOurs = field.getAttribute('value') === this.#stepBase;
    this.#stepBase = isOurs ? text : null;
    if (!isOurs) return;
    const { value } = field;
    if (text === null) field.removeAttribute('value');
    else field.setAttribute('value', text);
    // A field that has never been assigned to follows the attribute.
    if (field.value !== value) field.value = value;
  }
}
