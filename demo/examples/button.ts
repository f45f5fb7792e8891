import { Decorable, attribute, disabled, pressed } from 'decorable';
import { aria, defaults, flags, listen, sheet } from 'decorable';
import { Slotted } from '../page/slotted.js';

export class Button extends Decorable(Slotted, {
  states: ['loading'],
  sources: {
    variant: attribute(['primary', 'danger']),
    size: attribute(['medium', 'small']),
    disabled: disabled(),
    pressed: pressed(),
  },
}) {}

const box = sheet(`
  display: inline-flex; align-items: center; gap: 0.6em;
  padding: 0.65em 1.25em; border-radius: 0.7em;
  color: var(--on-accent); font-weight: 600;
`);
const spinner = sheet(`
  @keyframes spin { to { rotate: 1turn } }
  :host::before {
    content: ''; width: 0.7em; height: 0.7em; border-radius: 50%;
    border: 2px solid; border-top-color: transparent;
    animation: spin 0.9s linear infinite;
  }
`);

Button.prepare({}, box, aria({ role: 'button' }), defaults({ tabindex: 0 }))
  .prepare('variant-primary', sheet({ background: 'var(--accent)' }))
  .prepare('variant-danger', sheet({ background: 'var(--bad)' }))
  .prepare('size-small', sheet({ fontSize: '0.8em' }))
  .prepare(
    'pressed',
    sheet({ scale: 0.96 }),
    listen('keyup', function ({ key }) {
      if (key === ' ') this.click();
    }),
  )
  .prepare('loading', flags('disabled'), aria({ busy: true }), spinner)
  .prepare(
    'disabled',
    aria({ disabled: true }),
    sheet({ opacity: 0.65 }),
    listen('click', (event) => event.stopImmediatePropagation(), true),
  )
  .prepare(
    { not: 'disabled' },
    listen('keydown', function (event) {
      if (event.key === ' ') event.preventDefault();
      if (event.key === 'Enter') this.click();
    }),
  );

customElements.define('x-button', Button);
