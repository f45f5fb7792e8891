import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { activate, aria, defaults, flags, pressed, sheet } from 'decorable';
import { Slotted } from '../page/slotted.js';

export class Button extends Decorable(FormControl(Slotted), {
  states: ['loading'],
  sources: {
    variant: attribute(['primary', 'danger']),
    size: attribute(['medium', 'small']),
    disabled: disabled(),
    pressed: pressed(),
  },
}) {}

const box = sheet(`
  :host(:not([hidden])) { display: inline-flex }
  align-items: center; gap: 0.6em; padding: 0.6em 1.2em;
  border: 1px solid transparent; border-radius: 0.7em;
  color: var(--on-accent); font-weight: 600;
`);
const spinner = sheet(`
  @keyframes spin { to { rotate: 1turn } }
  :host::before {
    content: ''; width: 0.7em; height: 0.7em; border-radius: 50%;
    border: 2px solid; border-top-style: none;
    animation: spin 0.9s linear infinite;
  }
`);

const submit = activate((el: Button) => el.form?.requestSubmit());
const focusable = defaults({ tabindex: 0 });

Button.prepare({}, box, aria({ role: 'button' }), submit)
  .prepare({ not: 'disabled' }, focusable)
  .prepare('variant-primary', sheet({ background: 'var(--accent)' }))
  .prepare('variant-danger', sheet({ background: 'var(--bad)' }))
  .prepare('size-small', sheet({ fontSize: '0.8em' }))
  .prepare('pressed', sheet({ scale: 0.96 }))
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.65 }))
  // It is disabled meanwhile, but keeps the focus.
  .prepare(
    'loading',
    flags('disabled'),
    focusable,
    aria({ busy: true }),
    spinner,
  );

customElements.define('x-button', Button);
