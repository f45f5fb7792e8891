import { expect } from '@open-wc/testing';
import { Decorable, FormControl, effect, flags, formValue } from 'decorable';
import { define, logged, mount } from '../../helpers.js';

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

describe('an element that has never been connected', () => {
  it('follows the rules that its class gains and loses', () => {
    const Control = define(class extends Decorable(FormControl(HTMLElement)) {});
    const form = document.createElement('form');
    const element = form.appendChild(Object.assign(new Control(), { name: 'n' }));
    const view = () => [new FormData(form).get('n'), `${element.stateList}`];
    Control.prepare({}, formValue('on'), flags('selected'));
    expect(view()).to.eql(['on', 'selected']);
    Control.unprepare({});
    expect(view()).to.eql([null, '']);
  });
});
