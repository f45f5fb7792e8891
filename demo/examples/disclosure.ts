import { Decorable, animate, attribute, attrs, sheet, within } from 'decorable';
import { Folder } from '../page/folder.js';

export class Disclosure extends Decorable(Folder, {
  sources: { open: attribute() },
}) {
  /** The button in the base's template calls this. */
  override toggle(): void {
    void animate(300, () => (this.open = !this.open));
  }
}

const expanded = (open: boolean) =>
  within('button', attrs({ 'aria-expanded': open }));

Disclosure.prepare(
  'open',
  expanded(true),
  sheet('svg { rotate: 90deg }'),
).prepare(
  { not: 'open' },
  expanded(false),
  sheet('#panel { height: 0; opacity: 0; visibility: hidden }'),
);

customElements.define('x-disclosure', Disclosure);
