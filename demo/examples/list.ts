import { Decorable, attrs, listen, style, within } from 'decorable';

class Row extends Decorable(HTMLElement) {}

const toggles = listen('click', ({ currentTarget }) => {
  const button = currentTarget as HTMLButtonElement;
  button.closest<Row>('x-row')!.stateList.toggle(button.name);
});
const pressed = (name: string) =>
  within(`[name=${name}]`, attrs({ 'aria-pressed': true }));

const tinted = style({ background: 'var(--accent-wash)' });
const starred = within('svg', style({ fill: 'var(--gold)' }));
const dimmed = style({ opacity: 0.45 });
const locked = attrs({ disabled: true });

Row.prepare({}, attrs({ role: 'listitem' }), within('button', toggles))
  .prepare('selected', pressed('selected'), tinted)
  .prepare('favorite', pressed('favorite'), starred)
  .prepare('disabled', within('button', locked, dimmed));

customElements.define('x-row', Row);
