import { Decorable, attrs, effect, listen, style, within } from 'decorable';

// <x-menu>
//   <button type="button" aria-expanded="false">Sort</button>
//   <menu hidden><li><button type="button">By title</button></li></menu>
// </x-menu>
export class Menu extends Decorable(HTMLElement, { states: ['open'] }) {}

function open(this: Element) {
  this.closest<Menu>('x-menu')!.state = 'open';
}
function close(this: Menu) {
  this.state = '';
}
function onKey(this: Menu, { key }: KeyboardEvent) {
  if (key === 'Escape') this.state = '';
}
function onFocus(this: Menu) {
  if (!this.matches(':focus-within')) this.state = '';
}

const holdsFocus = effect((el: Menu) => {
  el.querySelector<HTMLElement>('menu button')?.focus();
  return () => {
    if (el.matches(':focus-within')) el.querySelector('button')?.focus();
  };
});
const locksScroll = effect(({ ownerDocument }: Menu) =>
  style({ overflow: 'hidden' })(ownerDocument.documentElement),
);

Menu.prepare(
  { not: 'open' },
  within<Element>('[aria-expanded]', listen('click', open)),
);
Menu.prepare(
  'open',
  within('[aria-expanded]', attrs({ 'aria-expanded': true })),
  within('menu', attrs({ hidden: false })),
  // Any later click closes it: on an item, on its button or outside.
  listen('click', close, { target: 'document' }),
  listen('keydown', onKey, { target: 'document' }),
  listen('focusin', onFocus, { target: 'document' }),
  holdsFocus,
  locksScroll,
);

customElements.define('x-menu', Menu);
