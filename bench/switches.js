import { Decorable, aria, attribute, defaults, disabled, formValue } from 'decorable';
import { listen, pressed, sheet, validity } from 'decorable';
import { LitElement, css, html, unsafeCSS } from 'lit';
import { define, shadowed } from './contenders.js';

const CSS = `
  :host { display: inline-flex; border-radius: 1em }
  .track { width: 2em; padding: 0.2em; border-radius: inherit; background: gray }
  .thumb { width: 1em; height: 1em; border-radius: 50%; background: white }
`;

class LitTrack extends LitElement {
  static styles = unsafeCSS(CSS);
  render() {
    return html`<div class="track"><div class="thumb"></div></div>`;
  }
}

function toggle() {
  this.checked = !this.checked;
  this.dispatchEvent(new Event('change', { bubbles: true }));
}

function onKey(event) {
  if (event.key !== ' ') return;
  event.preventDefault();
  if (!event.repeat) this.click();
}

function ours(Base) {
  class Switch extends Decorable(Base, {
    sources: {
      checked: attribute({ reflect: false }),
      required: attribute(),
      size: attribute(['medium', 'small', 'large']),
      disabled: disabled(),
      pressed: pressed(),
    },
  }) {
    static formAssociated = true;
  }
  return Switch.prepare({}, aria({ role: 'switch', checked: false }), defaults({ tabindex: 0 }))
    .prepare(
      'checked',
      aria({ checked: true }),
      formValue('on'),
      sheet('.track { background: blue } .thumb { translate: 100% }'),
    )
    .prepare('size-small', sheet({ fontSize: '0.75em' }))
    .prepare('size-large', sheet({ fontSize: '1.5em' }))
    .prepare('pressed', sheet('.thumb { scale: 0.8 }'))
    .prepare('disabled', sheet({ opacity: 0.45 }))
    .prepare({ all: 'required', not: 'checked' }, validity({ valueMissing: true }, 'Turn this on.'))
    .prepare({ not: 'disabled' }, listen('click', toggle), listen('keydown', onKey));
}

class LitSwitch extends LitTrack {
  static formAssociated = true;
  static properties = {
    checked: { type: Boolean },
    required: { type: Boolean, reflect: true },
    size: { reflect: true, useDefault: true },
    disabled: { type: Boolean, reflect: true },
  };
  static styles = [
    LitTrack.styles,
    // prettier-ignore
    css`
      :host(:state(checked)) .track { background: blue }
      :host(:state(checked)) .thumb { translate: 100% }
      :host(:state(size-small)) { font-size: 0.75em }
      :host(:state(size-large)) { font-size: 1.5em }
      :host(:active) .thumb { scale: 0.8 }
      :host(:state(disabled)) { opacity: 0.45 }
    `,
  ];
  #internals = this.attachInternals();

  constructor() {
    super();
    this.checked = this.required = this.disabled = false;
    this.size = 'medium';
    this.#internals.role = 'switch';
    this.addEventListener('click', toggle);
    this.addEventListener('keydown', onKey);
  }

  connectedCallback() {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  updated(changed) {
    const internals = this.#internals;
    const { states } = internals;
    for (const [name, before] of changed) {
      if (name === 'size') {
        states.delete(`size-${before}`);
        states.add(`size-${this.size}`);
      } else if (this[name]) states.add(name);
      else states.delete(name);
    }
    if (changed.has('checked')) {
      internals.ariaChecked = String(this.checked);
      internals.setFormValue(this.checked ? 'on' : null);
    }
    if (changed.has('checked') || changed.has('required')) {
      internals.setValidity({ valueMissing: this.required && !this.checked }, 'Turn this on.');
    }
    this.dispatchEvent(new Event('statechange'));
  }
}

const CHANGES = [
  ['size', 'medium'],
  ['checked', true],
  ['required', true],
  ['size', 'small'],
  ['checked', false],
  ['disabled', true],
  ['required', false],
  ['disabled', false],
];

function set(element, step) {
  const [name, value] = CHANGES[step];
  element[name] = value;
}

/** Whether a switch looks, submits and validates as its properties say. */
function isRight(element) {
  const { checked, required, size, disabled } = element;
  const form = document.body.appendChild(document.createElement('form'));
  form.id = 'form';
  element.setAttribute('form', 'form');
  element.setAttribute('name', 'name');
  const { fontSize, opacity } = getComputedStyle(element);
  const { translate } = getComputedStyle(element.shadowRoot.querySelector('.thumb'));
  const seen = [new FormData(form).get('name'), form.checkValidity(), fontSize, opacity, translate];
  form.remove();
  const expected = [
    checked && !disabled ? 'on' : null,
    checked || disabled || !required,
    size === 'small' ? '12px' : '16px',
    disabled ? 0.45 : 1,
    checked ? '100%' : 'none',
  ];
  return `${seen}` === `${expected}`;
}

const contender = (Class) => ({
  tag: define(Class),
  set,
  isRight,
  settle: Class.prototype instanceof LitElement ? (all) => all.at(-1).updateComplete : undefined,
});

export const createSwitches = () => ({
  switch: contender(ours(shadowed(CSS, '<div class="track"><div class="thumb"></div></div>'))),
  'switch on Lit': contender(ours(LitTrack)),
  'switch, Lit': contender(LitSwitch),
});
