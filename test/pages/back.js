import { Decorable, attribute, formValue } from 'decorable';
import { BASES, fieldOn, switchOn } from '../features/forms/switches.js';

// Keeps the page out of the back-forward cache.
addEventListener('unload', () => {});

// In the order of the markup, or Firefox gives one control the state of another.
customElements.define('x-switch', switchOn(BASES.HTMLElement));
customElements.define('x-field', fieldOn(BASES.HTMLElement));
customElements.define('lit-switch', switchOn(BASES.Lit));

/** It has a state and a callback of its own, and no `FormControl`. */
class Own extends Decorable(HTMLElement, { sources: { checked: attribute({ reflect: false }) } }) {
  static formAssociated = true;
  internals = this.attachInternals();
  restored = [];
  formStateRestoreCallback(state, mode) {
    this.restored.push(typeof state === 'string' ? state : [...state].join(), mode);
  }
}
customElements.define('x-own', Own);

class Reflecting extends Decorable(HTMLElement, { sources: { checked: attribute() } }) {
  static formAssociated = true;
}
customElements.define('x-reflecting', Reflecting.prepare('checked', formValue('on')));
