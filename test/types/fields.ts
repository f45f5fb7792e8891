// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import { Decorable, FormControl, aria, attribute, compose, defaults, disabled } from 'decorable';
import { delegateTo, submitOnEnter, submitter } from 'decorable';
import { LitElement, html } from 'lit';

export class Field extends Decorable(FormControl(LitElement), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    type: attribute({ default: 'text' }),
    required: attribute(),
    disabled: disabled(),
  },
}) {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  override render() {
    return html`<input type=${this.type} ?required=${this.required} />`;
  }
}
export const PreparedField = Field.prepare({}, delegateTo('input'));

export class Button extends Decorable(FormControl(HTMLElement), {
  sources: { disabled: disabled() },
}) {}
Button.prepare({}, aria({ role: 'button' }), submitter()).prepare(
  { not: 'disabled' },
  defaults({ tabindex: 0 }),
);

export const checkbox = compose(aria({ role: 'checkbox' }), submitOnEnter());
export const undo: () => void = submitter()(new Button());

class Card extends Decorable(HTMLElement) {}
// @ts-expect-error It is no FormControl.
Card.prepare({}, delegateTo('input'));
// @ts-expect-error It is no FormControl.
Card.prepare({}, submitOnEnter());
// @ts-expect-error It is no FormControl.
Card.prepare({}, submitter());
// @ts-expect-error It needs a selector.
delegateTo();
