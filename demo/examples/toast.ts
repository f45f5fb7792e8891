import { Decorable, animate, effect, sheet } from 'decorable';
import { Slotted } from '../page/slotted.js';

export class Toast extends Decorable(Slotted, { states: ['open'] }) {
  toggle(open: boolean): void {
    void animate(300, () => this.stateList.toggle('open', open));
  }
}

const leavesByItself = effect((toast: Toast) => {
  const timer = setTimeout(() => toast.toggle(false), 4000);
  return () => clearTimeout(timer);
});

const away = 'opacity: 0; translate: 0 1em';

Toast.prepare('normal', sheet(`display: none; ${away}`)).prepare(
  'open',
  sheet(`@starting-style { ${away} }`),
  leavesByItself,
);

customElements.define('x-toast', Toast);
