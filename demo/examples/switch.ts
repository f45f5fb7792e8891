import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { activate, aria, defaults, formValue, pressed } from 'decorable';
import { sheet, submitOnEnter, validity } from 'decorable';
import { LitElement, html } from 'lit';

export class Switch extends Decorable(FormControl(LitElement), {
  sources: {
    checked: attribute({ reflect: false }),
    value: attribute({ default: 'on' }),
    // Form libraries read this to tell a checkbox from a text field.
    type: attribute({ default: 'checkbox' }),
    required: attribute(),
    size: attribute(['medium', 'small', 'large']),
    disabled: disabled(),
    pressed: pressed(),
  },
}) {
  override render = () => html`<div class="thumb"></div>`;
}

// The shapes are borders, because forced colours remove backgrounds.
const off = sheet(`
  :host(:not([hidden])) { display: inline-flex; background: gray }
  :host { border: 0.2em solid transparent; border-radius: 1em }
  .thumb { border: 0.5em solid white; border-radius: 50% }
  .thumb { margin-inline-end: 1em }
`);
const on = sheet(`
  :host { background: var(--accent, blue) }
  .thumb { translate: 100% }
  .thumb:dir(rtl) { translate: -100% }
`);

function toggle(el: Switch) {
  el.checked = !el.checked;
  el.reportChange();
}

Switch.prepare(
  {},
  off,
  aria({ role: 'switch', checked: false }),
  activate(toggle, { keys: [' '] }),
  submitOnEnter(),
)
  .prepare(
    'checked',
    on,
    aria({ checked: true }),
    formValue((el) => el.value),
  )
  .prepare('size-small', sheet({ fontSize: '0.75em' }))
  .prepare('size-large', sheet({ fontSize: '1.5em' }))
  .prepare('pressed', sheet('.thumb { scale: 0.8 }'))
  .prepare({ not: 'disabled' }, defaults({ tabindex: 0 }))
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.45 }))
  .prepare(
    { all: 'required', not: 'checked' },
    validity({ valueMissing: true }, 'Turn this on.'),
  );

customElements.define('x-switch', Switch);
