import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, sheet, style } from 'decorable';
import { LitElement, html } from 'lit';
import {
  RED,
  attributesOf,
  create,
  css,
  define,
  logged,
  mount,
  openFrame,
  plainClass,
  shadowClass,
  warnings,
  GOLD,
  CLEAR,
} from '../../helpers.js';

describe('the mixin', () => {
  it('works from one classic script tag', async () => {
    const page = await openFrame({ src: '/test/pages/script-tag.html' });
    const tag = page.querySelector('x-tag');
    expect(css(tag, 'background-color')).to.equal(GOLD);
    tag.setAttribute('state', 'favorite');
    expect([css(tag, 'background-color'), css(tag, 'color')]).to.eql([CLEAR, RED]);
    tag.removeAttribute('state');
    expect(attributesOf(tag)).to.eql({});
  });

  it('has three flags by default', () => {
    expect(plainClass().State).to.eql({ disabled: 1, favorite: 2, selected: 4 });
  });

  it('matches :state() for each flag that is on', () => {
    const element = create(plainClass({ states: { isOpen: 1, busy: 2, both: 3 } }), 'state="both"');
    expect(element.matches(':state(isOpen):state(busy):not(:state(both))')).to.equal(true);
    element.state &= ~1;
    expect(element.matches(':state(busy):not(:state(isOpen))')).to.equal(true);
  });

  it('fires statechange after each transition, once connected', () => {
    const element = new (plainClass().prepare('favorite', style({ order: 1 })))();
    const seen = [];
    element.addEventListener('statechange', (event) => {
      const { previous, current, added, removed, bubbles, constructor } = event;
      seen.push([
        previous,
        current,
        added,
        removed,
        bubbles,
        constructor.name,
        element.style.order,
      ]);
    });
    element.state = 'disabled selected';
    mount(element).state = 'disabled favorite';
    element.state = 3;
    expect(seen).to.eql([[5, 3, 2, 4, false, 'StateChangeEvent', '1']]);
  });

  it('writes nothing and runs nothing before the first connection', () => {
    const log = [];
    const element = new (plainClass().prepare('selected', style({ order: 1 }), logged(log, 1)))();
    element.state = 'selected';
    expect([attributesOf(element), log]).to.eql([{}, []]);
    expect([attributesOf(mount(element)), log]).to.eql([
      { state: 'selected', style: 'order: 1;' },
      ['+1'],
    ]);
  });

  it('warns of an unknown name in the property, and throws on a bad number', () => {
    const warned = warnings();
    const element = create(plainClass());
    element.state = ['selected', 'bogus'];
    element.state = { selected: true, bogus: true };
    expect(warned).to.eql([
      'Plain: Unknown state "bogus": use one of disabled, favorite, selected.',
    ]);
    for (const bad of [-1, 0.5, NaN, 8, 'favorite 8', ' '.repeat(5000)]) {
      expect(() => (element.state = bad)).to.throw(RangeError);
    }
    expect([element.state, element.getAttribute('state')]).to.eql([4, 'selected']);
  });

  it('updates live instances when a class is prepared later', () => {
    const Base = plainClass();
    const elements = [Base, define(class extends Base {})].map((Class) =>
      create(Class, 'state="selected"'),
    );
    expect(Base.prepare('selected', style({ order: 1 }))).to.equal(Base);
    expect(elements.map((each) => css(each, 'order'))).to.eql(['1', '1']);
    expect(Base.unprepare('selected')).to.equal(Base);
    expect(elements.map((each) => css(each, 'order'))).to.eql(['0', '0']);
  });

  it('refuses bad arguments', () => {
    expect(() => Decorable({ states: ['a'] })).to.throw(TypeError, 'element class');
    expect(() => Decorable(HTMLElement, { initial: 'bogus' })).to.throw(TypeError, 'bogus');
    expect(() => Decorable(HTMLElement, { exclusive: [['bogus']] })).to.throw(TypeError, 'bogus');
    expect(() => Decorable(HTMLElement, { exclusive: ['selected', 'favorite'] })).to.throw(
      TypeError,
      'list of groups',
    );
  });
});

describe('the mixin, applied again', () => {
  it('adds flags after the others, and runs nothing twice', () => {
    const log = [];
    const Card = plainClass({ initial: 'favorite' }).prepare('selected', logged(log, 1));
    const Featured = define(class extends Decorable(Card, { states: ['featured', 'selected'] }) {});
    const element = create(Featured);
    element.addEventListener('statechange', () => log.push('event'));
    element.stateList.add('featured', 'selected');
    expect([Featured.State.featured, Card.State.featured]).to.eql([8, undefined]);
    expect([element.getAttribute('state'), log]).to.eql([
      'favorite selected featured',
      ['+1', 'event'],
    ]);
  });

  it('resets each source once, so that a base class can adjust the result', () => {
    const text = () => attribute({ default: '', reflect: false });
    class Counter extends Decorable(FormControl(HTMLElement), { sources: { value: text() } }) {
      formResetCallback() {
        super.formResetCallback();
        this.value ||= '0';
      }
    }
    const { tag } = define(class extends Decorable(Counter, { sources: { unit: text() } }) {});
    const form = mount(`<form><${tag} unit="kg"></${tag}></form>`);
    const element = Object.assign(form.firstChild, { value: '5', unit: 'lb' });
    form.reset();
    expect([element.value, element.unit]).to.eql(['0', 'kg']);
  });

  it('counts the new flags in "normal" and "exactly"', () => {
    const Card = shadowClass()
      .prepare('normal', sheet({ order: 1 }))
      .prepare({ exactly: 4 }, sheet({ order: 2 }));
    const element = create(define(class extends Decorable(Card, { states: ['featured'] }) {}));
    expect([0, 8, 4, 12].map((state) => ((element.state = state), +css(element, 'order')))).to.eql([
      1, 0, 2, 0,
    ]);
  });

  it('refuses explicit bits that are taken', () => {
    expect(() => Decorable(plainClass(), { states: { featured: 2 } })).to.throw(
      RangeError,
      '"featured"',
    );
  });
});

describe('exclusive groups', () => {
  const Class = plainClass({
    states: ['idle', 'loading', 'error', 'big'],
    exclusive: [['idle', 'loading', 'error']],
  });

  it('let the flag being turned on displace the other', () => {
    const element = create(Class, 'state="error big"');
    element.stateList.add('idle');
    expect(element.stateList.value).to.equal('idle big');
    element.state |= Class.State.loading;
    expect(element.stateList.value).to.equal('loading big');
  });

  it('give a tie to the last declared', () => {
    const element = create(Class, 'state="error"');
    element.stateList.add('loading', 'idle');
    expect(element.stateList.value).to.equal('loading');
    element.setAttribute('state', 'loading idle');
    expect(element.stateList.value).to.equal('loading');
  });
});

describe('on Lit', () => {
  class Card extends Decorable(LitElement) {
    changes = [];
    updated(changed) {
      this.changes.push(Object.fromEntries(changed));
    }
    render() {
      return html`<b>${this.stateList.value}</b>`;
    }
  }
  define(Card).prepare('selected', style({ color: 'red' }), (card) => {
    card.seen = card.renderRoot.querySelector('b').textContent;
  });

  it('follows the attribute, and first runs functions on rendered content', async () => {
    const card = create(Card, 'state="selected"');
    expect(card.seen).to.equal(undefined);
    await card.updateComplete;
    expect([card.seen, css(card, 'color')]).to.eql(['selected', RED]);
    card.removeAttribute('state');
    expect(attributesOf(card)).to.eql({});
  });

  it('renders again, with state among the changed properties', async () => {
    const card = create(Card, 'state="favorite"');
    await card.updateComplete;
    card.state = 'disabled';
    await card.updateComplete;
    expect([card.changes.at(-1), card.renderRoot.textContent]).to.eql([{ state: 2 }, 'disabled']);
  });

  it('runs functions again on reconnection', async () => {
    const card = create(Card, 'state="selected"');
    await card.updateComplete;
    card.seen = undefined;
    expect(mount(card).seen).to.equal('selected');
  });
});
