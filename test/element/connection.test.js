import { expect } from '@open-wc/testing';
import { Decorable, effect } from 'decorable';
import { define, logged, mount } from '../helpers.js';

describe('an element that is removed as it connects', () => {
  const leave = (element) => element.closest('.refuses') && element.remove();
  const leaving = (Base) =>
    class extends Base {
      connectedCallback() {
        leave(this);
        super.connectedCallback?.();
      }
    };
  const CLASSES = {
    'its base class': () => class extends Decorable(leaving(HTMLElement)) {},
    'a subclass': () => leaving(Decorable(HTMLElement)),
    'a source': () => class extends Decorable(HTMLElement, { sources: { leave } }) {},
  };

  for (const [name, createClass] of Object.entries(CLASSES)) {
    it(`by ${name} leaves no effect running, and can be connected later`, () => {
      const log = [];
      const element = new (define(createClass().prepare({}, effect(logged(log, 'e')))))();
      const running = ['refuses', 'accepts', 'refuses'].map((className) => {
        mount(`<p class="${className}"></p>`).append(element);
        return log.at(-1) === '+e';
      });
      expect(running).to.eql([false, true, false]);
    });
  }
});
