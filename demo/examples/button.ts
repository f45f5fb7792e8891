import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { aria, defaults, flags, pressed, sheet, submitter } from 'decorable';
import { LitElement, html } from 'lit';

export class Button extends Decorable(FormControl(LitElement), {
  states: ['loading'],
  sources: {
    variant: attribute(['primary', 'danger']),
    size: attribute(['medium', 'small']),
    disabled: disabled(),
    pressed: pressed(),
  },
}) {
  override render = () => html`<slot></slot>`;
}

const box = sheet(`
  :host(:not([hidden])) { display: inline-flex }
  align-items: center; gap: 0.6em; padding: 0.6em 1.2em;
  border: 1px solid transparent; border-radius: 0.7em;
  color: var(--on-accent, white); font-weight: 600;
  cursor: default; user-select: none;
`);
const spinner = sheet(`
  @keyframes spin { to { rotate: 1turn } }
  :host::before {
    content: ''; width: 0.7em; height: 0.7em; border-radius: 50%;
    border: 2px solid; border-top-style: none;
    animation: spin 0.9s linear infinite;
  }
`);

const focusable = defaults({ tabindex: 0 });

Button.prepare({}, box, aria({ role: 'button' }), submitter())
  .prepare({ not: 'disabled' }, focusable)
  .prepare('variant-primary', sheet({ background: 'var(--accent, blue)' }))
  .prepare('variant-danger', sheet({ background: 'var(--bad, firebrick)' }))
  .prepare('size-small', sheet({ fontSize: '0.8em' }))
  .prepare('pressed', sheet({ scale: 0.96 }))
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.65 }))
  // While it loads, the button is disabled but stays focusable.
  .prepare(
    'loading',
    flags('disabled'),
    focusable,
    aria({ busy: true }),
    spinner,
  );

customElements.define('x-button', Button);
