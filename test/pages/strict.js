/* global Decorable */
const { attrs, classes, listen, props, sheet, style, within } = Decorable;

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
