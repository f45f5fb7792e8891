import { Decorable, FormControl, activate, aria, attribute, defaults, disabled } from 'decorable';
import { formValue, sheet, validity } from 'decorable';
import { LitElement } from 'lit';

export class Shadowed extends HTMLElement {
  root = this.attachShadow({ mode: 'open' });
}

export const BASES = { HTMLElement: Shadowed, Lit: LitElement };

const box = sheet('display: inline-block; width: 20px; height: 20px');

export function switchOn(Base, options) {
  class Switch extends Decorable(FormControl(Base), {
    ...options,
    sources: {
      checked: attribute({ reflect: false }),
      value: attribute({ default: 'on' }),
      required: attribute(),
      disabled: disabled(),
    },
  }) {}
  const toggle = (el) => {
    el.checked = !el.checked;
    el.reportChange();
  };
  return Switch.prepare(
    {},
    box,
    aria({ role: 'switch', checked: false }),
    activate(toggle, { keys: [' '] }),
  )
    .prepare({ not: 'disabled' }, defaults({ tabindex: 0 }))
    .prepare(
      'checked',
      aria({ checked: true }),
      formValue((el) => el.value),
    )
    .prepare(
      { all: 'required', not: 'checked' },
      validity({ valueMissing: true }, 'Turn this on.'),
    );
}

export function fieldOn(Base) {
  class Field extends Decorable(FormControl(Base), {
    sources: {
      value: attribute({ default: '', reflect: false }),
      required: attribute(),
      disabled: disabled(),
    },
  }) {}
  return Field.prepare(
    {},
    formValue((el) => el.value),
  ).prepare(
    { all: 'required', not: 'value disabled' },
    validity({ valueMissing: true }, 'Fill this in.'),
  );
}

export function buttonOn(Base) {
  class Button extends Decorable(Base, { sources: { disabled: disabled() } }) {}
  return Button.prepare({}, box, activate()).prepare(
    { not: 'disabled' },
    defaults({ tabindex: 0 }),
  );
}
