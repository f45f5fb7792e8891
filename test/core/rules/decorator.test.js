import { expect } from '@open-wc/testing';
import {
  Decorable,
  compose,
  decoration,
  decoratorOf,
  effect,
  listen,
  optionSet,
  props,
  style,
} from 'decorable';
import {
  GOLD,
  attributesOf,
  create,
  css,
  define,
  logged,
  mount,
  newTag,
  plainClass,
} from '../../helpers.js';

describe('a decorator', () => {
  let log, element, decorator;
  beforeEach(() => {
    log = [];
    element = create(plainClass());
    decorator = element.decorator;
  });

  it('follows the flow of the Swift original', () => {
    const State = optionSet({
      normal: 1 << 0,
      disabled: 1 << 1,
      favorite: 1 << 2,
      selected: 1 << 3,
    });
    const view = create(plainClass({ states: State }));
    view.decorator
      .prepare(State.disabled, (target) => (target.style.backgroundColor = 'gray'))
      .prepare(State.favorite, (target) => (target.style.backgroundColor = 'yellow'));
    view.state = State.disabled;
    expect(css(view, 'background-color')).to.equal('rgb(128, 128, 128)');
    view.state = [State.disabled, State.favorite];
    expect([view.state, css(view, 'background-color')]).to.eql([6, 'rgb(255, 255, 0)']);
    view.decorator.prepare([State.disabled, State.favorite], style({ backgroundColor: 'gold' }));
    expect(css(view, 'background-color')).to.equal(GOLD);
    view.state = State.normal;
    expect(view.getAttribute('state')).to.equal('normal');
  });

  it('applies in order and for good', () => {
    const click = listen('click', () => log.push('click'));
    expect(decorator.apply(logged(log, 1), click, logged(log, 2))).to.equal(decorator);
    element.state = 'selected';
    element.remove();
    element.click();
    expect(log).to.eql(['+1', '+2', 'click']);
  });

  it('throws from apply to its caller', () => {
    const fail = () => {
      throw new Error('no');
    };
    expect(() => decorator.apply(style({ order: 1 }), fail, logged(log, 1))).to.throw('no');
    expect([css(element, 'order'), log]).to.eql(['1', []]);
  });

  it('undoes an entry that is replaced or removed', () => {
    element.state = 'selected';
    decorator.prepare('selected', logged(log, 1)).prepare(4, logged(log, 2));
    expect(decorator.unprepare('SELECTED').unprepare('favorite')).to.equal(decorator);
    expect(log).to.eql(['+1', '-1', '+2', '-2']);
  });

  it('runs again only the functions that come after a new entry', () => {
    element.state = 'selected favorite';
    decorator
      .prepare('selected', logged(log, 'low'))
      .prepare('selected favorite', logged(log, 'high'));
    log.length = 0;
    decorator.prepare('disabled', logged(log, 'idle')).prepare('favorite', logged(log, 'new'));
    expect(log).to.eql(['-high', '+new', '+high']);
  });

  it('refreshes functions, but not effects, and fires no event', () => {
    element.addEventListener('statechange', () => log.push('event'));
    decorator.prepare({}, logged(log, 'f'), effect(logged(log, 'e'))).refresh();
    expect(log).to.eql(['+f', '+e', '-f', '+f']);
  });

  it('refuses a decoration that is no function, and keeps the earlier entry', () => {
    decorator.prepare({}, style({ order: 1 }));
    expect(() => decorator.prepare({}, { order: 2 })).to.throw(TypeError, 'use a function');
    expect(() => compose(undefined)).to.throw(TypeError, 'use a function');
    expect(css(element, 'order')).to.equal('1');
  });

  it('explains the cascade', () => {
    class Card extends Decorable(HTMLElement) {}
    class Fancy extends Card {}
    Card.prepare({ all: 'selected', not: 'disabled' }, () => {}).prepare('favorite', () => {});
    Fancy.prepare('normal', () => {});
    const card = create(define(Fancy), 'state="selected"');
    expect(card.decorator.prepare(4, () => {}).explain()).to.eql([
      { condition: 'favorite', origin: Card.name, active: false },
      { condition: 'selected and not disabled', origin: 'Card', active: true },
      { condition: 'normal', origin: 'Fancy', active: false },
      { condition: 'selected', origin: 'instance', active: true },
    ]);
  });
});

describe('decoratorOf', () => {
  it('gives a decorable element its own decorator', () => {
    const element = create(plainClass());
    expect(decoratorOf(element)).to.equal(element.decorator);
  });

  it('decorates a detached button, and gives it no attribute', () => {
    const button = document.createElement('button');
    const decorator = decoratorOf(button, {
      states: ['idle', 'busy'],
      exclusive: [['idle', 'busy']],
      initial: 'idle',
    });
    decorator.prepare('busy', props({ disabled: true })).stateList.add('busy');
    expect([decorator.state, attributesOf(button)]).to.eql([2, { disabled: '' }]);
    decoratorOf(button).state = null;
    expect([decorator.state, attributesOf(button)]).to.eql([1, {}]);
    expect(Reflect.ownKeys(button)).to.eql([]);
  });

  it('decorates an SVG node and a canvas context', () => {
    const circle = mount('<svg><circle r="1"/></svg>').firstChild;
    const context = document.createElement('canvas').getContext('2d');
    decoratorOf(circle).prepare('selected', style({ fill: 'gold' })).state = 'selected';
    decoratorOf(context).prepare('selected', props({ fillStyle: 'gold' })).state = 'selected';
    expect([css(circle, 'fill'), context.fillStyle]).to.eql([GOLD, '#ffd700']);
    decoratorOf(context).state = 0;
    expect(context.fillStyle).to.equal('#000000');
  });

  it('keeps its entries and its state through an upgrade', () => {
    const element = create({ tag: newTag() });
    const decorator = decoratorOf(element).prepare('selected', style({ order: 1 }));
    decorator.state = 'selected';
    define(class extends Decorable(HTMLElement, { states: ['selected'] }) {}, element.localName);
    expect(element.decorator).to.equal(decorator);
    expect([element.getAttribute('state'), css(element, 'order')]).to.eql(['selected', '1']);
    element.state = 0;
    expect(attributesOf(element)).to.eql({});
  });

  it('gives a source the decorator that it belongs to', () => {
    const element = mount('<p></p>');
    let seen;
    function ready(target, set) {
      seen = decoratorOf(target).prepare('ready', style({ order: 1 }));
      set(true);
    }
    expect(decoratorOf(element, { sources: { ready } })).to.equal(seen);
    expect(css(element, 'order')).to.equal('1');
  });

  it('refuses what is no object', () => {
    expect(() => decoratorOf(null)).to.throw(TypeError, 'Cannot decorate null');
  });
});

describe('decorations', () => {
  it('compose runs in order and undoes in reverse', () => {
    const log = [];
    compose(logged(log, 1), compose(logged(log, 2), logged(log, 3)))({})();
    expect(log).to.eql(['+1', '+2', '+3', '-3', '-2', '-1']);
  });

  it('a direct call that throws leaves the element as it was', () => {
    const div = mount('<div></div>');
    const fail = () => {
      throw new Error('no');
    };
    expect(() => compose(style({ order: 1 }), fail, style({ top: 0 }))(div)).to.throw('no');
    expect(attributesOf(div)).to.eql({});
    expect(compose(style({ order: 1 }), () => fail)(div)).to.throw('no');
    expect(attributesOf(div)).to.eql({});
  });

  it('decoration and Class.decoration return their function', () => {
    const fn = () => {};
    expect(decoration(HTMLElement, fn)).to.equal(fn);
    expect(plainClass().decoration(fn)).to.equal(fn);
  });
});
