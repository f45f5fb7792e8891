import { Decorable, FormControl, attribute, computed } from 'decorable';
import { attrs, delegateTo, disabled, sheet, within } from 'decorable';
import type { FormControlElement, SourceFunction } from 'decorable';
import { LitElement, html } from 'lit';

// This flag turns on when the user leaves the field or tries to submit.
// It turns off when the form is reset.
const touched: SourceFunction<HTMLElement & FormControlElement> = (el, set) => {
  const listeners = new AbortController();
  const { signal } = listeners;
  el.addEventListener('focusout', () => set(true), { signal });
  el.addEventListener('invalid', () => set(true), { signal });
  const onReset = (event: Event) => {
    if (event.target === el.form && !event.defaultPrevented) set(false);
  };
  el.getRootNode().addEventListener('reset', onReset, { signal });
  return () => listeners.abort();
};

export class Field extends Decorable(FormControl(LitElement), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    type: attribute({ default: 'text' }),
    required: attribute(),
    disabled: disabled(),
    invalid: computed((el) => el.willValidate && !el.validity.valid),
    touched,
  },
}) {
  static override shadowRootOptions = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  override render() {
    return html`
      <input type=${this.type} ?required=${this.required} />
      <p id="error" part="error">${this.validationMessage}</p>
    `;
  }
}

const box = sheet(`
  :host(:not([hidden])) { display: inline-block }
  input { box-sizing: border-box; width: 100%; padding: 0.3em 0.5em }
  input { border: 1px solid gray; border-radius: 0.5em; font: inherit }
  p { display: none; margin: 0.3em 0 0; font-size: 0.8em }
  p { overflow-wrap: anywhere }
`);
const error = sheet(`
  input { border-color: var(--bad, firebrick) }
  p { display: block; color: var(--bad, firebrick) }
`);
const described = attrs({
  'aria-invalid': true,
  'aria-describedby': 'error',
});

Field.prepare({}, box, delegateTo('input')).prepare(
  'touched invalid',
  error,
  within('input', described),
);

customElements.define('x-field', Field);
