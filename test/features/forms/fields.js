import { Decorable, FormControl, attribute, delegateTo, disabled } from 'decorable';
import { LitElement } from 'lit';
import { html, unsafeStatic } from 'lit/static-html.js';

// Controls that wrap a native field, whose markup is given. Each has that field as `field`.

const sourcesFor = (markup) => ({
  ...(markup.includes('checkbox')
    ? { value: attribute({ default: 'on' }), checked: attribute({ reflect: false }) }
    : { value: attribute({ default: '', reflect: false }) }),
  required: attribute(),
  disabled: disabled(),
});

const FIELD = 'input,textarea,select';

function plainField(markup, init) {
  class Field extends Decorable(FormControl(HTMLElement), { sources: sourcesFor(markup) }) {
    root = Object.assign(this.attachShadow(init), { innerHTML: markup });
    get field() {
      return this.root.querySelector(FIELD);
    }
    attributeChangedCallback(...change) {
      super.attributeChangedCallback(...change);
      if (change[0] !== 'required' || !this.field) return;
      this.field.required = this.required;
      this.decorator.refresh();
    }
  }
  return Field.prepare({}, delegateTo(FIELD));
}

function litField(markup) {
  const [, opening, rest] = /^(.*?<(?:input|textarea|select))(.*)$/s.exec(markup);
  class Field extends Decorable(FormControl(LitElement), { sources: sourcesFor(markup) }) {
    static shadowRootOptions = { mode: 'open', delegatesFocus: true };
    get field() {
      return this.renderRoot.querySelector(FIELD);
    }
    render() {
      return html`${unsafeStatic(opening)} ?required=${this.required} ${unsafeStatic(rest)}`;
    }
  }
  // The validity is known only after a render, and a change to it requests another.
  Field.disableWarning?.('change-in-update');
  return Field.prepare({}, delegateTo(FIELD));
}

export const WRAPPERS = {
  Lit: litField,
  'a plain base': (markup) => plainField(markup, { mode: 'open', delegatesFocus: true }),
  'a closed root': (markup) => plainField(markup, { mode: 'closed' }),
};

export const sent = (form, submitter) => `${new URLSearchParams(new FormData(form, submitter))}`;

/** Waits until the Lit elements inside `parent` have nothing left to render. */
export async function rendered(parent) {
  for (const element of [parent, ...parent.querySelectorAll('*')]) {
    do await element.updateComplete;
    while (element.isUpdatePending);
  }
  return parent;
}
