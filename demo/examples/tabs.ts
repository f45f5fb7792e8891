import { Decorable, activate, attribute, disabled } from 'decorable';
import { aria, attrs, effect, flags, listen, sheet, within } from 'decorable';
import { LitElement, html } from 'lit';

export class Tab extends Decorable(LitElement, {
  sources: { selected: attribute(), disabled: disabled() },
}) {
  override render = () => html`<slot></slot>`;
}

const showsPanel = effect((tab: Tab) => {
  const root = tab.getRootNode() as Document | ShadowRoot;
  const panel = root.getElementById(tab.getAttribute('aria-controls') ?? '');
  return attrs({ hidden: false })(panel);
});

Tab.prepare(
  {},
  aria({ role: 'tab', selected: false }),
  sheet('padding: 0.5em 0.7em; border-radius: 0.6em'),
  sheet('cursor: default; user-select: none'),
  activate((tab) => tab.closest<Tabs>('x-tabs')?.select(tab)),
)
  .prepare({ not: 'disabled' }, attrs({ tabindex: -1 }))
  .prepare(
    'selected',
    aria({ selected: true }),
    showsPanel,
    sheet({
      background: 'var(--accent-wash, #88f4)',
      '@media (forced-colors)': { textDecoration: 'underline' },
    }),
  )
  .prepare({ all: 'selected', not: 'disabled' }, attrs({ tabindex: 0 }))
  .prepare(
    'disabled',
    aria({ disabled: true }),
    sheet({
      color: 'var(--muted, gray)',
      fontWeight: 300,
      '@media (forced-colors)': { color: 'GrayText' },
    }),
  );

export class Tabs extends Decorable(LitElement, {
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

  override render = () => html`<slot></slot>`;
}

Tabs.prepare(
  {},
  aria({ role: 'tablist' }),
  sheet(':host(:not([hidden])) { display: flex }'),
  listen('keydown', function (event) {
    // Alt+Left, for one, is the browser's shortcut for Back.
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = this.tabs.filter((tab) => !tab.disabled);
    const at = tabs.findIndex((tab) => tab === event.target);
    const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const to = {
      ArrowRight: at + right,
      ArrowLeft: at - right,
      Home: 0,
      End: -1,
    }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.select(tabs.at(to % tabs.length));
  }),
).prepare('disabled', within('::slotted(x-tab)', flags('disabled')));

customElements.define('x-tab', Tab);
customElements.define('x-tabs', Tabs);
