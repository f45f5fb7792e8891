import { expect } from '@open-wc/testing';
import { Decorable, classes, style } from 'decorable';
import * as preact from 'preact';
import * as vue from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { attributesOf, define, mount, newTag, plainClass, warnings } from '../helpers.js';
import * as react from './react.js';

/** Each gives a function that renders one element into a container. */
const frameworks = {
  React(container) {
    const root = react.createRoot(container);
    return (tag, props) =>
      react.flushSync(() => root.render(tag && react.createElement(tag, props)));
  },
  Vue: (container) => (tag, props) => vue.render(vue.h(tag, props), container),
  Preact: (container) => (tag, props) => preact.render(preact.h(tag, props), container),
};

const BINDINGS = {
  text: 'favorite selected',
  'a number': 6,
  'an array': ['favorite', 'selected'],
  'a record': { favorite: true, selected: true, disabled: false },
};

for (const [name, start] of Object.entries(frameworks)) {
  describe(name, () => {
    let container, render;
    beforeEach(() => {
      container = mount('<div></div>');
      render = start(container);
    });

    for (const [kind, state] of Object.entries(BINDINGS)) {
      it(`binds ${kind}, then removes it`, () => {
        const warned = warnings();
        const { tag } = plainClass().prepare('selected', style({ order: 1 }));
        render(tag, { state });
        const element = container.firstChild;
        expect(attributesOf(element)).to.eql({ state: 'favorite selected', style: 'order: 1;' });
        render(tag, {});
        expect([element.state, attributesOf(element), warned]).to.eql([0, {}, []]);
      });

      it(`binds ${kind} before the element is defined`, () => {
        const warned = warnings();
        const tag = newTag();
        render(tag, { state });
        define(class extends Decorable(HTMLElement) {}, tag);
        const element = container.firstChild;
        expect([element.state, warned.length > 0]).to.eql(
          kind === 'a record' ? [0, true] : [6, false],
        );
        render(tag, { state: 'disabled' });
        expect(element.state).to.equal(1);
        render(tag, {});
        expect(element.state).to.equal(0);
      });
    }

    it('removes a binding from an element that has an initial state', () => {
      const { tag } = plainClass({ initial: 'favorite' });
      render(tag, { state: 'selected' });
      render(tag, {});
      // Preact removes a property by setting it to '', which means no flag.
      expect(container.firstChild.stateList.value).to.equal(name === 'Preact' ? '' : 'favorite');
    });

    it('hears statechange', () => {
      const heard = [];
      const handler = name === 'Vue' ? 'onStatechange' : 'onstatechange';
      render(plainClass().tag, { [handler]: (event) => heard.push(event.added) });
      container.firstChild.state = 'selected';
      expect(heard).to.eql([4]);
    });

    it('keeps its own class and style', () => {
      const { tag } = plainClass().prepare('selected', classes('on'), style({ order: 1, top: 0 }));
      const props = (state, own, order) => ({
        state,
        [name === 'React' ? 'className' : 'class']: own,
        style: { order },
      });
      render(tag, props('', 'a', 5));
      render(tag, props('selected', 'a', 5));
      const element = container.firstChild;
      expect([element.classList.contains('a'), element.style.top]).to.eql([true, '0px']);
      render(tag, props('selected', 'b', 6));
      render(tag, props('', 'b', 6));
      expect(attributesOf(element)).to.eql({ class: 'b', style: 'order: 6;' });
    });

    if (name === 'React') {
      it('takes a built-in as a ref callback', () => {
        render('p', { ref: style({ order: 1 }) });
        const p = container.firstChild;
        expect(p.style.order).to.equal('1');
        render(null);
        expect(attributesOf(p)).to.eql({});
      });
    }
  });
}
