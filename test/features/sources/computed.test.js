import { expect } from '@open-wc/testing';
import { Decorable, attribute, attrs, computed, decoratorOf } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, errors, mount, plainClass } from '../../helpers.js';

const has = (flag) => (el) => el.stateList.contains(flag);

describe('computed', () => {
  it('makes one transition of one change, which values see', () => {
    const Class = plainClass({
      sources: {
        warns: computed(has('long')),
        value: attribute({ default: '' }),
        long: computed((el) => el.value.length > 5),
      },
    }).prepare({}, attrs({ title: (el) => el.stateList.value }));
    const el = create(Class, 'value="longer"');
    const seen = [el.title];
    el.addEventListener('statechange', () => seen.push(el.title));
    el.value = 'short';
    el.value = 'tiny';
    el.removeAttribute('value');
    el.value = 'longer';
    expect(seen).to.eql(['warns value long', 'value', '', 'warns value long']);
  });

  it('waits for the constructor, and is asked again after a transition and on refresh', () => {
    class Secret extends Decorable(HTMLElement, {
      states: ['a'],
      sources: { on: computed((el) => el.isOn()) },
    }) {
      #on = true;
      isOn = (on = this.#on) => (this.#on = on);
    }
    const el = new (define(Secret).prepare('a', (el) => void el.isOn(true)))();
    const seen = [el.stateList.value, mount(el).stateList.value];
    el.isOn(false);
    seen.push(el.stateList.value, el.decorator.refresh().stateList.value);
    el.state = 'a';
    expect([...seen, el.stateList.value]).to.eql(['', 'on', 'on', '', 'a on']);
  });

  it('is asked before each Lit render, which sees it', async () => {
    class List extends Decorable(LitElement, { sources: { empty: computed((el) => !el.items) } }) {
      static properties = { items: { type: Number } };
      render = () => html`${this.stateList.value}`;
    }
    const el = create(define(List), 'items="1"');
    await el.updateComplete;
    el.items = 0;
    expect([await el.updateComplete, el.renderRoot.textContent]).to.eql([true, 'empty']);
  });

  it('is off while it throws or contradicts itself, and is reported', () => {
    const reported = errors();
    const sources = { broken: computed((el) => el.no.such), fine: computed(() => 1) };
    const el = create(plainClass({ sources }));
    el.decorator.refresh();
    expect([el.stateList.value, reported.length]).to.eql(['fine', 1]);
    create(plainClass({ sources: { liar: computed((el) => !has('liar')(el)) } }));
    expect(reported[1]).to.include('"liar" never settles');
  });

  it('follows any object', () => {
    const cart = { items: 0 };
    const decorator = decoratorOf(cart, { sources: { empty: computed(({ items }) => !items) } });
    expect(decorator.stateList.value).to.equal('empty');
    cart.items++;
    expect(decorator.refresh().state).to.equal(0);
  });

  it('names the fix', () => {
    expect(() => computed('value')).to.throw(TypeError, 'computed((el) =>');
    expect(() => plainClass({ sources: { a: computed } })).to.throw(TypeError, '"a"');
  });
});
