import { Confirm } from './confirm.js';
import { define, onLit } from './contenders.js';
import { LitConfirm } from './lit-confirm.js';

const buttonOf = (element) => (element.shadowRoot ?? element).firstElementChild;

const isAsking = (element) => buttonOf(element).textContent === 'Really delete?';

/** Each step is a click, so the odd ones ask and the even ones confirm. */
const byClicks = {
  set: (element) => buttonOf(element).click(),
  isRight: (element, step) => isAsking(element) === !!(step & 1),
  announces: ['confirm', 4],
  // The heap is measured while they ask, so that has to take less than their three seconds.
  heapCount: 2000,
  hasExpired: (element) => !isAsking(element),
};

const button = Object.assign(document.createElement('button'), { textContent: 'Delete' });

export const createConfirms = () => ({
  confirm: { tag: define(Confirm), ...byClicks, content: () => button.cloneNode(true) },
  'confirm, Lit': { tag: define(LitConfirm), ...byClicks, ...onLit, content: () => 'Delete' },
});
