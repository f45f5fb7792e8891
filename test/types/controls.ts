// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import {
  Decorable,
  aria,
  attribute,
  classes,
  compose,
  decoratorOf,
  defaults,
  disabled,
  flags,
  formValue,
  listen,
  media,
  pressed,
  props,
  reactive,
  sheet,
  style,
  theme,
  validity,
  within,
} from 'decorable';
import type { DecorableOptions } from 'decorable';
import { LitElement, css } from 'lit';

export class Switch extends Decorable(LitElement, {
  sources: {
    checked: attribute({ reflect: false }),
    required: attribute(),
    size: attribute(['medium', 'small', '2xl']),
    disabled: disabled(),
    pressed: pressed(),
    narrow: media('(width < 40em)'),
    open: reactive(),
    ready: (element, set) => set(element.hasUpdated),
  },
}) {
  static formAssociated = true;
}
Switch.prepare({}, aria({ role: 'switch', checked: false, valueNow: 3 }), defaults({ tabindex: 0 }))
  .prepare(
    'checked',
    aria({ checked: true }),
    formValue('on'),
    sheet(css`
      .thumb {
        translate: 100%;
      }
    `),
  )
  .prepare({ all: 'required', not: 'checked' }, validity({ valueMissing: true }, 'Turn this on.'))
  .prepare(
    { not: 'disabled' },
    listen('click', ({ currentTarget: el }) => {
      el.checked = !el.checked;
    }),
  )
  .prepare('narrow', flags('size-small'), false, null, classes(['a', false, { b: 1 }]))
  .prepare(
    'ready',
    compose(
      listen('keyup', function ({ key }) {
        this.required = !key;
      }),
    ),
  );
theme(Switch, 'brand')
  .prepare('size-2xl', sheet({ '.track': { background: ['teal', null] } }), (el) => el.size)
  .remove();

declare const toggle: Switch;
export const size: 'medium' | 'small' | '2xl' = toggle.size;
toggle.stateList = 'checked';
// @ts-expect-error not one of its sizes
toggle.size = 'huge';
// @ts-expect-error only an attribute source adds a property
toggle.pressed = true;
// @ts-expect-error with sources there are no default flags
Switch.prepare('favorite');
// @ts-expect-error a variant's name is no flag
Switch.prepare('size');
// @ts-expect-error a misspelt flag
theme(Switch).prepare('chekced');
// @ts-expect-error a misspelt name
aria({ chekced: true });
Switch.prepare(
  {},
  // @ts-expect-error a switch has no value
  listen('click', ({ currentTarget }) => currentTarget.value),
);

export class Large extends Decorable(Switch, {
  states: ['busy'],
  sources: { wide: attribute() },
}) {}
Large.prepare(['busy', 'wide', 'checked'], (el) => el.wide && el.checked);
decoratorOf(document.body, {
  sources: { open: attribute(), tall: (el, set) => set(el.offsetHeight) },
}).prepare('tall');

// within types its match by a tag name, and what compiled before still does.
within(
  'button',
  props({ disabled: true }),
  listen('click', ({ currentTarget }) => currentTarget.form),
);
within('::slotted(input)', (input) => input.checked);
within('a', (link: SVGAElement) => link.href.baseVal);
within<HTMLInputElement>('button', props({ checked: true }));
within('svg', (element) => element.hidden);
within('x-tab', flags('anything'));
// @ts-expect-error a button has no checked
within('button', (button) => button.checked);

const heard = listen<'picked', CustomEvent<string>>('picked', (event) => event.detail);
Switch.prepare({}, heard);
export const sheets = [{ order: 1 }, 'order: 1'].map(sheet);
const options: DecorableOptions<['a']> = { states: ['a'] };
Decorable(HTMLElement, options).prepare('a', style({ order: 1 }));

// A mixin over ours can be named in a declaration file, and a base may be abstract.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires it of a mixin
type Ctor = new (...args: any[]) => HTMLElement;
export const Busy = <B extends Ctor>(Base: B) =>
  class extends Decorable(Base, { states: ['busy'] }) {};
export const Sized = <B extends Ctor>(Base: B) =>
  class extends Decorable(Base, { sources: { size: attribute(['s', 'l']) } }) {};
export class Both extends Sized(Busy(LitElement)) {}
Both.prepare('busy', (element) => element.size).prepare('size-l');

abstract class Shape extends HTMLElement {
  abstract area(): number;
}
export class Square extends Decorable(Shape) {
  area() {
    return this.state;
  }
}
new Square().stateList.add('selected');
// @ts-expect-error it lacks the abstract member
export class Blob extends Decorable(Shape) {}
