import { expect } from '@open-wc/testing';
import { Decorable, attribute, attrs, classes, computed, flags, within } from 'decorable';
import { LitElement, html } from 'lit';
import { attributesOf, create, define, mount, tick } from '../helpers.js';

const COPIES = {
  'a clone': (element) => mount(element.cloneNode(true)),
  'saved HTML': (element) => mount(element.outerHTML),
};

class Slotted extends LitElement {
  render = () => html`<slot></slot>`;
}

for (const [name, copyOf] of Object.entries(COPIES)) {
  describe(`${name} leaves its state cleanly`, () => {
    for (const Base of [HTMLElement, LitElement]) {
      it(`for a computed flag and what that implies, on ${Base.name}`, async () => {
        const sources = {
          value: attribute({ default: '' }),
          long: computed((el) => el.value.length > 3),
        };
        const Class = define(class extends Decorable(Base, { states: ['warns'], sources }) {})
          .prepare('long', attrs({ title: 'Long' }), flags('warns'))
          .prepare('warns', classes('warns'));
        const copy = copyOf(create(Class, 'value="longer"'));
        await tick();
        expect([copy.title, copy.className]).to.eql(['Long', 'warns']);
        copy.value = 'a';
        expect(attributesOf(copy)).to.eql({ value: 'a' });
      });
    }

    for (const when of ['before', 'after']) {
      it(`for slotted children on Lit, ${when} its first render`, async () => {
        const Class = define(class extends Decorable(Slotted) {})
          .prepare('disabled', within('::slotted(b)', attrs({ inert: true, title: 'Off' })))
          .prepare('selected', within('::slotted(b)', attrs({ title: 'On' })));
        const original = create(Class, 'state="disabled"', '<b></b>');
        await tick();
        const copy = copyOf(original);
        // What script adds is the page's.
        copy.insertAdjacentHTML('beforeend', '<b inert=""></b>');
        if (when === 'after') await tick();
        copy.state = 'selected';
        await tick();
        copy.state = '';
        expect(copy.innerHTML).to.equal('<b></b><b inert=""></b>');
      });
    }
  });
}
