import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import {
  Decorable,
  FormControl,
  activate,
  computed,
  aria,
  attribute,
  disabled,
  flags,
  formValue,
  media,
  pressed,
  sheet,
  theme,
} from 'decorable';
import { LitElement, html } from 'lit';

class Control extends Decorable(LitElement, {
  states: ['loading'],
  sources: {
    checked: attribute({ reflect: false }),
    size: attribute(['m', 's']),
    disabled: disabled(),
    pressed: pressed(),
    narrow: media('(width < 1px)'),
  },
}) {
  static formAssociated = true;
}
for (const flag of ['size-m', 'size-s', 'disabled']) Control.prepare(flag, sheet(`--${flag}: 1`));
Control.prepare('checked', aria({ checked: true }), formValue('on'), sheet('--checked: 1'))
  .prepare('loading', flags('disabled'))
  .prepare(
    {},
    sheet('/* </style><i> */ a { content: "</STYLE><i>" } </style><i> {} b { order: 1 </*'),
  );
theme(Control).prepare('checked', sheet({ '--themed': 1 }));
customElements.define('x-control', Control);

class Field extends Decorable(FormControl(LitElement), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    long: computed((el) => el.value.length > 3),
    'icon-side': attribute(['start', 'end']),
  },
}) {
  render = () => html`<p>${this.stateList.value}</p>`;
}
for (const flag of ['value', 'icon-side-end']) Field.prepare(flag, sheet(`--${flag}: 1`));
Field.prepare(
  {},
  activate(),
  aria({ valueText: (el) => el.value }),
  formValue((el) => el.value),
);
customElements.define('x-field', Field);

const controls = html`
  <x-control></x-control>
  <x-control checked></x-control>
  <x-control .checked=${true} .size=${'s'}></x-control>
  <x-control size="S"></x-control>
  <x-control size="s" state="size-m"></x-control>
  <x-control state="loading"></x-control>
  <x-control ?checked=${false}></x-control>
  <x-field name="n" value=""></x-field>
  <x-field value="a"></x-field>
  <x-field .value=${'"<b>"'} .iconSide=${'end'}></x-field>
`;

export const page = `<!doctype html><title>Controls</title><body>${collectResultSync(render(controls))}`;
