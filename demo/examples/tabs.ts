import { Decorable, activate, attribute, disabled } from 'decorable';
import { aria, attrs, effect, flags, listen, sheet, within } from 'decorable';
import { Slotted } from '../page/slotted.js';
import { alongText } from './arrows.js';

export class Tab extends Decorable(Slotted, {
  sources: { selected: attribute(), disabled: disabled() },
}) {}

const showsPanel = effect((tab: Tab) => {
  const id = tab.getAttribute('aria-controls') ?? '';
  return attrs({ hidden: false })(document.getElementById(id));
});

Tab.prepare(
  {},
  aria({ role: 'tab', selected: false }),
  sheet('padding: 0.5em 0.7em; border-radius: 0.6em'),
  activate((tab) => tab.closest<Tabs>('x-tabs')?.select(tab)),
)
  .prepare({ not: 'disabled' }, attrs({ tabindex: -1 }))
  .prepare(
    'selected',
    aria({ selected: true }),
    showsPanel,
    sheet({
      background: 'var(--accent-wash)',
      '@media (forced-colors)': { textDecoration: 'underline' },
    }),
  )
  .prepare({ all: 'selected', not: 'disabled' }, attrs({ tabindex: 0 }))
  .prepare(
    'disabled',
    aria({ disabled: true }),
    sheet({
      color: 'var(--muted)',
      fontWeight: 300,
      '@media (forced-colors)': { color: 'GrayText' },
    }),
  );

export class Tabs extends Decorable(Slotted, {
  sources: { disabled: disabled() },
}) {
  get tabs(): Tab[] {
    return [...this.querySelectorAll<Tab>('x-tab')];
  }

  select(chosen?: Tab): void {
    if (!chosen || chosen.stateList.contains('disabled')) return;
    for (const tab of this.tabs) tab.selected = tab === chosen;
    chosen.focus();
  }
}

Tabs.prepare(
  {},
  aria({ role: 'tablist' }),
  sheet(':host(:not([hidden])) { display: flex }'),
  listen('keydown', function (event) {
    const tabs = this.tabs.filter((tab) => !tab.disabled);
    const at = tabs.findIndex((tab) => tab === event.target);
    const step = alongText(event);
    const to = step ? at + step : { Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.select(tabs.at(to % tabs.length));
  }),
).prepare('disabled', within('::slotted(x-tab)', flags('disabled')));

customElements.define('x-tab', Tab);
customElements.define('x-tabs', Tabs);
