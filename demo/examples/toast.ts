import { Decorable, animate, effect, sheet } from 'decorable';
import { LitElement, html } from 'lit';

export class Toast extends Decorable(LitElement, { states: ['open'] }) {
  toggle(open: boolean): void {
    void animate(300, () => this.stateList.toggle('open', open));
  }

  override render = () => html`<slot></slot>`;
}

const leavesByItself = effect((toast: Toast) => {
  const timer = setTimeout(() => toast.toggle(false), 4000);
  return () => clearTimeout(timer);
});

const away = 'opacity: 0; translate: 0 1em';

Toast.prepare({}, sheet(':host(:not([hidden])) { display: block }'))
  .prepare('normal', sheet(`display: none; ${away}`))
  .prepare('open', sheet(`@starting-style { ${away} }`), leavesByItself);

customElements.define('x-toast', Toast);
