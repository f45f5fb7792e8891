import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { activate, aria, attrs, flags, formValue, listen } from 'decorable';
import { sheet, validity, within } from 'decorable';
import { Slotted } from '../page/slotted.js';
import { alongText } from './arrows.js';

export class Radio extends Decorable(Slotted, {
  sources: {
    value: attribute({ default: 'on' }),
    checked: attribute(),
    disabled: disabled(),
  },
}) {}

export class Radios extends Decorable(FormControl(Slotted), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    required: attribute(),
    disabled: disabled(),
  },
}) {
  get enabled(): Radio[] {
    return [...this.querySelectorAll<Radio>('x-radio:not([disabled])')];
  }

  choose(radio: Radio): void {
    radio.focus();
    if (radio.value === this.value) return;
    this.value = radio.value;
    this.reportChange();
  }
}

const groupOf = (radio: Radio) => radio.parentElement as Radios;
const isChosen = (radio: Radio) => radio.value === groupOf(radio).value;

function tabindex(radio: Radio) {
  const { enabled } = groupOf(radio);
  const stop = enabled.find(isChosen) ?? enabled[0];
  return radio.disabled ? null : radio === stop ? 0 : -1;
}

function onKey(this: Radios, event: KeyboardEvent) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key] ?? alongText(event);
  if (!step) return;
  event.preventDefault();
  const at = this.enabled.indexOf(event.target as Radio) + step;
  this.enabled.at(at % this.enabled.length)?.click();
}

const ring = sheet(`
  :host(:not([hidden])) { display: inline-flex; align-items: center }
  :host::before {
    content: ''; box-sizing: border-box; width: 1.1em; height: 1.1em;
    margin-inline-end: 0.4em; border: 2px solid gray; border-radius: 50%;
  }
`);
const dot = sheet(':host::before { border: 0.35em solid var(--accent) }');
const choose = (radio: Radio) => groupOf(radio).choose(radio);
const RADIOS = '::slotted(x-radio)';

Radio.prepare(
  {},
  ring,
  aria({ role: 'radio', checked: false }),
  activate(choose, { keys: [' '] }),
)
  .prepare('checked', dot, aria({ checked: true }))
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.45 }));

Radios.prepare(
  {},
  aria({ role: 'radiogroup' }),
  within(RADIOS, attrs({ checked: isChosen })),
)
  .prepare(
    { not: 'disabled' },
    listen('keydown', onKey),
    within(RADIOS, attrs({ tabindex })),
  )
  .prepare('disabled', within(RADIOS, flags('disabled')))
  .prepare(
    'value',
    formValue((el) => el.value),
  )
  .prepare(
    { all: 'required', not: 'value' },
    validity({ valueMissing: true }, 'Choose one.'),
  );

customElements.define('x-radio', Radio);
customElements.define('x-radios', Radios);
