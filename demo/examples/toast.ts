import { Decorable, after, animate, sheet } from 'decorable';
import { LitElement, html } from 'lit';

export class Toast extends Decorable(LitElement, { states: ['open'] }) {
  toggle(open: boolean): void {
    void animate(300, () => this.stateList.toggle('open', open));
  }

  override render = () => html`<slot></slot>`;
}

const leavesByItself = after(4000, (toast: Toast) => toast.toggle(false));

const away = 'opacity: 0; translate: 0 1em';

Toast.prepare({}, sheet(':host(:not([hidden])) { display: block }'))
  .prepare('normal', sheet(`display: none; ${away}`))
  .prepare('open', sheet(`@starting-style { ${away} }`), leavesByItself);

customElements.define('x-toast', Toast);
