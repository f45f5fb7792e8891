import { Decorable, after, listen, props, within } from 'decorable';

const states = ['idle', 'confirming'];
export class Confirm extends Decorable(HTMLElement, {
  states,
  exclusive: [states],
  initial: 'idle',
}) {}

Confirm.prepare(
  'idle',
  listen('click', function () {
    this.state = 'confirming';
  }),
);
Confirm.prepare(
  'confirming',
  within('button', props({ textContent: 'Really delete?' })),
  listen('click', function () {
    this.state = 'idle';
    this.dispatchEvent(new Event('confirm'));
  }),
  listen(
    'keydown',
    (event, el) => {
      if (event.key === 'Escape') el.state = 'idle';
    },
    { target: 'document' },
  ),
  after(3000, (el) => {
    el.state = 'idle';
  }),
);
