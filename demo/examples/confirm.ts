import { Decorable, after, aria, listen, props, within } from 'decorable';

// <x-confirm><button type="button">Delete</button></x-confirm>
const states = ['idle', 'confirming'] as const;
export class Confirm extends Decorable(HTMLElement, {
  states,
  exclusive: [states],
  initial: 'idle',
}) {}

function ask(this: Confirm) {
  this.state = 'confirming';
}
function confirm(this: Confirm) {
  this.state = 'idle';
  this.dispatchEvent(new Event('confirm', { bubbles: true }));
}
function onKey(this: Confirm, { key }: KeyboardEvent) {
  if (key === 'Escape') this.state = 'idle';
}

Confirm.prepare({}, aria({ live: 'polite' }));
Confirm.prepare('idle', listen('click', ask));
Confirm.prepare(
  'confirming',
  within('button', props({ textContent: 'Really delete?' })),
  listen('keydown', onKey, { target: 'document' }),
  // Neither a double click nor a held key counts as an answer.
  after(500, listen('click', confirm)),
  listen('keydown', (event) => event.repeat && event.preventDefault()),
  after(3000, (el) => void (el.state = 'idle')),
);

customElements.define('x-confirm', Confirm);
