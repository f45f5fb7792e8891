import { expect } from '@open-wc/testing';
import {
  Decorable,
  attrs,
  classes,
  decoratorOf,
  effect,
  props,
  sheet,
  style,
  within,
} from 'decorable';
import { decorate } from 'decorable/lit';
import { LitElement, adoptStyles, css as litCss, html, render } from 'lit';
import {
  attributesOf,
  create,
  css,
  define,
  itIf,
  logged,
  mount,
  newTag,
  permutations,
  plainClass,
  shadowClass,
  tick,
  warnings,
} from '../../helpers.js';

describe('the rule for clones', () => {
  const locks = within('button', attrs({ disabled: true }));

  it('takes nothing from content that is added, constructed or rendered', async () => {
    class Rendered extends Decorable(LitElement) {
      render = () => html`<button disabled></button>`;
    }
    const Classes = [plainClass(), shadowClass('<button disabled></button>'), define(Rendered)];
    const elements = Classes.map((Class) =>
      create(Class.prepare('disabled', locks), 'state="disabled"'),
    );
    elements[0].innerHTML = '<button disabled></button>';
    await tick();
    for (const element of elements) element.state = 0;
    expect(
      elements.map((each) => (each.shadowRoot ?? each).querySelector('button').disabled),
    ).to.eql([true, true, true]);
  });

  it('takes nothing from an element that script has made', () => {
    const element = Object.assign(
      new (plainClass().prepare('disabled', attrs({ inert: true })))(),
      { inert: true, state: 'disabled' },
    );
    mount(element).state = 0;
    expect(element.inert).to.equal(true);
  });

  it('clears a clone that changes state before it is connected', () => {
    const Class = plainClass().prepare(
      'disabled',
      attrs({ inert: true }),
      classes('a'),
      style({ margin: 0 }),
      props({ title: 't' }),
      locks,
    );
    const copy = create(Class, 'state="disabled"', '<button></button>').cloneNode(true);
    copy.state = 0;
    expect(mount(copy).outerHTML).to.equal(`<${Class.tag}><button></button></${Class.tag}>`);
  });
});

describe('a subclass that turns an attribute into a flag', () => {
  it('keeps both, in either order', () => {
    class Own extends Decorable(HTMLElement) {
      static observedAttributes = [...super.observedAttributes, 'disabled'];
      attributeChangedCallback(name, previous, text) {
        super.attributeChangedCallback(name, previous, text);
        if (name === 'disabled') this.stateList.toggle(name, text !== null);
      }
    }
    define(Own);
    for (const order of permutations(['disabled', 'state="selected"'])) {
      expect(create(Own, order.join(' ')).getAttribute('state')).to.equal('disabled selected');
    }
  });
});

describe('a shadow root', () => {
  class Child extends LitElement {
    static styles = litCss`:host { order: 5 }`;
    render = () => html`<button></button>`;
  }
  define(Child, 'x-late-root');
  const looks = [within('button', classes('on')), sheet({ order: 1 })];
  const lookOf = (child) => [
    child.shadowRoot.querySelector('button').className,
    css(child, 'order'),
  ];

  it('that comes late is found by the directive', async () => {
    const container = mount('<div></div>');
    render(html`<x-late-root ${decorate(...looks)}></x-late-root>`, container);
    await tick();
    expect(lookOf(container.firstElementChild)).to.eql(['on', '1']);
  });

  it('that comes late is found by decoratorOf, also across an upgrade', async () => {
    const warned = warnings();
    const children = [new Child(), create({ tag: newTag() })];
    for (const child of children) decoratorOf(child).prepare({}, ...looks);
    await tick();
    mount(children[0]);
    define(class extends Child {}, children[1].localName);
    await tick();
    expect([...children.map(lookOf), warned]).to.eql([['on', '1'], ['on', '1'], []]);
    expect(children.map((child) => Object.hasOwn(child, 'attachShadow'))).to.eql([false, false]);
  });

  it('keeps our rules when it gets new sheets', async () => {
    const element = create(define(class extends Decorable(Child) {}).prepare({}, ...looks));
    await tick();
    adoptStyles(element.shadowRoot, [litCss`:host { order: 6; flex-grow: 2 }`]);
    expect([css(element, 'order'), css(element, 'flex-grow')]).to.eql(['1', '2']);
  });

  it("puts an applied sheet over its class's, and under its own entries", () => {
    const element = create(shadowClass().prepare({}, sheet({ '&:not(a)': { order: 1 } })));
    element.decorator.apply(sheet({ order: 2 })).prepare('selected', sheet({ order: 3 }));
    element.constructor.prepare('normal', sheet({ order: 4 }));
    expect([0, 4].map((state) => ((element.state = state), css(element, 'order')))).to.eql([
      '2',
      '3',
    ]);
  });
});

describe('habits', () => {
  const itWithMoveBefore = itIf('moveBefore' in Element.prototype);

  itWithMoveBefore(
    'moveBefore restarts nothing, and other classes get the callbacks that they would',
    () => {
      const log = [];
      const logging = (Base, name) =>
        class extends Base {
          connectedCallback() {
            super.connectedCallback?.();
            log.push(`${name} in`);
          }
          disconnectedCallback() {
            super.disconnectedCallback?.();
            log.push(`${name} out`);
          }
        };
      const Sub = logging(Decorable(logging(HTMLElement, 'base')), 'sub').prepare(
        {},
        effect(logged(log, 'e')),
      );
      class Moving extends Sub {
        connectedMoveCallback() {
          super.connectedMoveCallback?.();
          log.push('moved');
        }
      }
      const logs = [Sub, Moving].map((Class) => {
        const element = create(define(Class));
        log.length = 0;
        mount('<p></p>').moveBefore(element, null);
        return log.join();
      });
      expect(logs).to.eql(['base out,sub out,base in,sub in', 'moved']);
    },
  );

  it('stateList has the rest of classList', () => {
    const element = create(plainClass());
    element.stateList = 'selected disabled';
    const list = element.stateList;
    const each = [];
    list.forEach((flag, index, own) => each.push([index, flag, own === list].join()));
    expect([
      list.item(1),
      list.item(2),
      [...list.keys()],
      [...list.values()],
      [...list.entries()][0],
      each,
    ]).to.eql([
      'selected',
      null,
      [0, 1],
      ['disabled', 'selected'],
      [0, 'disabled'],
      ['0,disabled,true', '1,selected,true'],
    ]);
  });

  it("an initial state is among Lit's first changed properties", async () => {
    class Card extends Decorable(LitElement, { initial: 'selected' }) {
      firstUpdated(changed) {
        this.first = [...changed];
      }
    }
    const card = create(define(Card));
    await card.updateComplete;
    expect(card.first).to.eql([['state', undefined]]);
  });

  it('a subclass that declares state to Lit is warned, and still works', async () => {
    const warned = warnings();
    class Card extends Decorable(LitElement) {
      static properties = { state: { reflect: true } };
    }
    const card = create(define(Card));
    card.state = 'selected';
    await card.updateComplete;
    expect([card.state, card.getAttribute('state'), warned.length]).to.eql([4, 'selected', 1]);
  });

  it('attrs gives a prefix its namespace', () => {
    const use = mount('<svg><use/></svg>').firstChild;
    const undo = attrs({ 'xlink:href': '#a' })(use);
    expect(use.href.baseVal).to.equal('#a');
    undo();
    expect(attributesOf(use)).to.eql({});
  });

  it('a name is known however its accent is typed', () => {
    for (const [declared, typed] of permutations(['ferm\u00e9', 'ferme\u0301'])) {
      expect(create(plainClass({ states: [declared] }), `state="${typed}"`).state).to.equal(1);
    }
  });
});
