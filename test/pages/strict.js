/* global Decorable */
const { after, attribute, attrs, classes, enforce, listen } = Decorable;
const { props, sheet, style, task, within } = Decorable;

window.violations = [];
document.addEventListener('securitypolicyviolation', (event) =>
  window.violations.push(event.violatedDirective),
);

class Strict extends Decorable(HTMLElement) {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(document.createElement('b'));
  }
}
Strict.prepare(
  'selected',
  sheet({ order: 1 }),
  style({ opacity: 0.5, margin: 'var(--m, 2px)' }),
  within(
    'b',
    classes('on'),
    attrs({ lang: 'fr' }),
    props({ title: 't' }),
    listen('click', () => {}),
  ),
);
customElements.define('x-strict', Strict);

class Notice extends Decorable(HTMLElement, { sources: { count: attribute({ default: 0 }) } }) {}
Notice.prepare(
  'count',
  enforce(props({ textContent: (el) => `${el.count} <new>` }), after(0, style({ order: 2 }))),
  task((el, signal) => void (el.signal = signal)),
  listen('click', (_, el) => (el.count = 0), { target: 'document' }),
);
customElements.define('x-notice', Notice);
