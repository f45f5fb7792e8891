// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import {
  Decorable,
  FormControl,
  activate,
  aria,
  attribute,
  attrs,
  compose,
  computed,
} from 'decorable';
import {
  decoratorOf,
  defaults,
  disabled,
  formValue,
  style,
  theme,
  validity,
  within,
} from 'decorable';
import { LitElement } from 'lit';

export class Switch extends Decorable(FormControl(LitElement), {
  sources: {
    checked: attribute({ reflect: false }),
    value: attribute({ default: 'on' }),
    required: attribute(),
    disabled: disabled(),
    'icon-side': attribute(['start', 'end']),
  },
}) {
  override formResetCallback() {
    super.formResetCallback();
  }
  override formStateRestoreCallback(state: string | File | FormData | null, mode: 'restore') {
    super.formStateRestoreCallback(state, mode);
  }
}
Switch.prepare(
  {},
  aria({ role: 'switch', checked: false }),
  activate(
    (el) => {
      el.checked = !el.checked;
      el.reportChange();
    },
    { keys: [' '] },
  ),
)
  .prepare({ not: 'disabled' }, defaults({ tabindex: 0 }))
  .prepare(
    'checked',
    aria({ checked: true }),
    formValue((el) => el.value),
  )
  .prepare(
    { all: 'required', not: 'checked' },
    validity({ valueMissing: true }, (el) => el.name),
  )
  .prepare(
    'value',
    aria({ valueText: (el) => el.value }),
    compose(style({ '--v': (el) => el.value.length })),
  )
  .prepare(
    'icon-side-end',
    attrs({ title: (el) => el.iconSide }),
    within('input', attrs({ title: (input) => input.type })),
  );
theme(Switch).prepare(
  {},
  activate((el, event) => el.checked && event.shiftKey),
  style({ order: (el) => el.value }),
);
decoratorOf(document.createElement('input')).prepare(
  {},
  attrs({ title: (el) => el.value }),
  activate(),
);
export const titled = attrs({ title: (el: Switch) => el.value });

declare const toggle: Switch;
export const members: [string, boolean, 'start' | 'end', HTMLFormElement | null, boolean] = [
  toggle.value,
  toggle.defaultChecked,
  toggle.iconSide,
  toggle.form,
  toggle.validity.valid,
];
// @ts-expect-error it reflects, and so has no default of its own
void toggle.defaultValue;
Switch.prepare(
  {},
  // @ts-expect-error a switch has no such property
  formValue((el) => el.text),
);
// @ts-expect-error no such key
activate(undefined, { keys: ['Escape'] });
// @ts-expect-error the default is text or a number
attribute({ default: true });

export class Field extends Decorable(FormControl(HTMLElement), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    long: computed((el) => el.value.length > 5),
    named: computed((el) => el.name),
    // @ts-expect-error a field has no such property
    wrong: computed((el) => el.text),
    typed: computed((el: HTMLElement & { text: string }) => el.text),
    own: (el, set) => set(el.title),
  },
}) {}
Field.prepare(['long', 'value'], (el) => el.defaultValue.length);
// @ts-expect-error a misspelt flag
Field.prepare('lnog');

// Wherever there are sources, the callbacks of a form can be passed on.
export class Plain extends Decorable(HTMLElement, { sources: { open: attribute() } }) {
  override formResetCallback() {
    super.formResetCallback();
  }
  override formDisabledCallback(isDisabled: boolean) {
    super.formDisabledCallback();
    super.formDisabledCallback(isDisabled);
  }
}
