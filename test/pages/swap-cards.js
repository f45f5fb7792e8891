import {
  Decorable,
  after,
  attrs,
  classes,
  compose,
  enforce,
  props,
  style,
  task,
  within,
} from 'decorable';

/** The signal of each task that has started on this page. */
window.signals = [];

const saving = compose(
  classes('busy'),
  style({ opacity: 0.5 }),
  attrs({ 'aria-busy': true }),
  after(0, classes('late')),
  task((card, signal) => void window.signals.push(signal)),
  within(
    'button',
    classes('busy'),
    style({ opacity: 0.5 }),
    attrs({ 'aria-busy': true }),
    props({ disabled: true, textContent: 'Saving…' }),
  ),
);

for (const [tag, look] of Object.entries({ 'x-enforced': enforce(saving), 'x-plain': saving })) {
  class Card extends Decorable(HTMLElement, { states: ['saving'] }) {}
  customElements.define(tag, Card.prepare('saving', look));
}
