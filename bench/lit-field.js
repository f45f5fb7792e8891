import { LitElement, html } from 'lit';

/** The text field of docs/controls.md in plain Lit. It syncs its value, validity and label. */
export class LitField extends LitElement {
  static formAssociated = true;
  static shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static properties = {
    value: {},
    type: {},
    required: { type: Boolean, reflect: true },
    isDisabled: { state: true },
  };

  #internals = this.attachInternals();
  #input;

  constructor() {
    super();
    this.value = '';
    this.type = 'text';
  }

  render() {
    return html`<input
      type=${this.type}
      ?required=${this.required}
      ?disabled=${this.isDisabled}
      @input=${this.#onInput}
      @change=${this.#onChange}
    />`;
  }

  firstUpdated() {
    this.#input = this.renderRoot.querySelector('input');
    // `internals.labels` would search the whole page for each field, and flatter the comparison.
    const label = this.closest('label') ?? this.previousElementSibling;
    if (label?.control === this) this.#input.ariaLabelledByElements = [label];
  }

  updated() {
    const input = this.#input;
    if (input.value !== this.value) input.value = this.value;
    this.#internals.setFormValue(input.value);
    this.#internals.setValidity(input.validity, input.validationMessage, input);
  }

  formDisabledCallback(isDisabled) {
    this.isDisabled = isDisabled;
  }

  formResetCallback() {
    this.value = this.getAttribute('value') ?? '';
  }

  formStateRestoreCallback(state) {
    this.value = state;
  }

  #onInput() {
    this.value = this.#input.value;
  }

  #onChange() {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
