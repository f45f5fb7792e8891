import { expect } from '@open-wc/testing';
import { Decorable, attribute, compose, decoratorOf, effect, sheet, style } from 'decorable';
import * as copy from 'decorable/dist/decorable.js';
import { LitElement } from 'lit';
import {
  attributesOf,
  create,
  css,
  define,
  itIf,
  logged,
  mount,
  newTag,
  plainClass,
  shadowClass,
  warnings,
} from '../helpers.js';

describe('ElementInternals', () => {
  class Early extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
  }
  const classes = {
    'a base constructor': class extends Decorable(Early) {},
    'a subclass field': class extends Decorable(HTMLElement, { initial: 'favorite' }) {
      static formAssociated = true;
      internals = this.attachInternals();
    },
    'a getter, after connection': class extends Decorable(HTMLElement) {
      static formAssociated = true;
      #internals;
      get internals() {
        return (this.#internals ??= this.attachInternals());
      }
    },
  };
  for (const [where, Class] of Object.entries(classes)) {
    it(`are shared with ${where}`, () => {
      const form = mount(
        `<form><${define(Class).tag} name="n" state="selected"></${Class.tag}></form>`,
      );
      const element = form.firstChild;
      element.internals.setFormValue('v');
      element.internals.states.add('own');
      expect(element.matches(':state(selected)')).to.equal(true);
      element.state = 0;
      expect([new FormData(form).get('n'), [...element.internals.states]]).to.eql(['v', ['own']]);
    });
  }

  it('may be disabled', () => {
    class NoInternals extends Decorable(HTMLElement) {
      static disabledFeatures = ['internals'];
      root = this.attachShadow({ mode: 'closed' });
    }
    const element = create(
      define(NoInternals).prepare('selected', sheet({ order: 1 })),
      'state="selected"',
    );
    expect(css(element, 'order')).to.equal('1');
    element.state = 'favorite';
    expect([css(element, 'order'), attributesOf(element)]).to.eql(['0', { state: 'favorite' }]);
    expect(() => element.attachInternals()).to.throw(DOMException);
  });

  const Button = define(class extends Decorable(HTMLButtonElement) {}, newTag(), {
    extends: 'button',
  });
  // WebKit has no customized built-ins.
  const canCustomize = document.createElement('button', { is: Button.tag }) instanceof Button;
  itIf(canCustomize)('are not needed by a customized built-in', () => {
    Button.prepare('selected', style({ order: 1 }));
    const button = mount(`<button is="${Button.tag}" state="selected"></button>`);
    expect(css(button, 'order')).to.equal('1');
    button.state = 0;
    expect(attributesOf(button)).to.eql({ is: Button.tag });
  });
});

describe('observedAttributes', () => {
  it('of the base are kept, and the base does not hear of ours', () => {
    const heard = [];
    class Base extends HTMLElement {
      static observedAttributes = ['label'];
      attributeChangedCallback(...change) {
        heard.push(change.slice(0, 3));
      }
    }
    const element = create(define(class extends Decorable(Base) {}), 'label="a" state="selected"');
    expect([heard, element.state]).to.eql([[['label', null, 'a']], 4]);
  });

  const subclasses = {
    declared: () =>
      class extends Decorable(HTMLElement) {
        static observedAttributes = ['label'];
      },
    assigned: () =>
      Object.assign(class extends Decorable(HTMLElement) {}, { observedAttributes: ['label'] }),
  };
  for (const [how, make] of Object.entries(subclasses)) {
    it(`may be ${how} by a subclass`, async () => {
      const element = create(
        define(make()).prepare('selected', style({ order: 1 })),
        'state="selected"',
      );
      expect(css(element, 'order')).to.equal('1');
      element.setAttribute('state', 'favorite');
      await null;
      expect(css(element, 'order')).to.equal('0');
      element.setAttribute('state', 'disabled');
      element.stateList.add('selected');
      await null;
      expect([element.state, element.getAttribute('state')]).to.eql([5, 'disabled selected']);
    });
  }
});

describe('a state that is set early', () => {
  const defaults = {
    'a class field': () =>
      class extends Decorable(HTMLElement) {
        state = 'selected';
      },
    'a class field on Lit': () =>
      class extends Decorable(LitElement) {
        state = 'selected';
      },
    'a constructor': () =>
      class extends Decorable(HTMLElement) {
        constructor() {
          super();
          this.state = 'selected';
        }
      },
  };
  for (const [where, make] of Object.entries(defaults)) {
    describe(`by ${where}`, () => {
      it('is taken up after createElement', () => {
        const element = mount(document.createElement(define(make()).tag));
        expect([element.state, element.getAttribute('state')]).to.eql([4, 'selected']);
        element.state = 'favorite';
        expect(element.matches(':state(favorite)')).to.equal(true);
      });

      it('loses to the attribute', () => {
        const element = create(define(make()), 'state="Favorite"');
        expect([element.state, element.getAttribute('state')]).to.eql([2, 'Favorite']);
      });

      it('loses to a state set before upgrade, as the attribute does', () => {
        const tag = newTag();
        const elements = ['', 'state="favorite"'].map((attribute) => create({ tag }, attribute));
        for (const element of elements) element.state = ['disabled'];
        define(make(), tag);
        for (const element of elements) {
          expect([element.state, element.getAttribute('state')]).to.eql([1, 'disabled']);
          expect(Object.hasOwn(element, 'state')).to.equal(false);
        }
      });
    });
  }

  it('is taken up by an upgrade outside the document', () => {
    const element = Object.assign(document.createElement(newTag()), { state: 'selected' });
    define(class extends Decorable(HTMLElement) {}, element.localName);
    customElements.upgrade(element);
    expect([element.state, attributesOf(element)]).to.eql([4, {}]);
    element.state = 'favorite';
    expect(attributesOf(mount(element))).to.eql({ state: 'favorite' });
  });

  it('does not fail the upgrade if it is bad', () => {
    const warned = warnings();
    const element = Object.assign(create({ tag: newTag() }, 'state="favorite"'), { state: 99 });
    define(class extends Decorable(HTMLElement) {}, element.localName);
    expect([element.state, warned.length]).to.eql([2, 1]);
  });
});

describe('a base that has a state of its own', () => {
  const CLASH = /^Own already has a "state".*decoratorOf/;

  it('is refused by the mixin if it is an accessor or an attribute', () => {
    const bases = [
      class Own extends HTMLElement {
        get state() {
          return 'open';
        }
      },
      class Own extends HTMLElement {
        static observedAttributes = ['state'];
      },
      class Own extends LitElement {
        static properties = { state: { state: true } };
      },
    ];
    for (const Base of bases) expect(() => Decorable(Base)).to.throw(TypeError, CLASH);
  });

  it('is refused by the constructor if it is a field or an assignment', () => {
    const bases = [
      class Own extends HTMLElement {
        state = { open: true };
      },
      class Own extends HTMLElement {
        constructor() {
          super();
          this.state = { open: false };
        }
      },
    ];
    for (const Base of bases) {
      expect(() => new (define(Decorable(Base)))()).to.throw(TypeError, CLASH);
    }
  });
});

describe('two copies of the library', () => {
  it("run each other's decorations", () => {
    const log = [];
    const Class = shadowClass('<i></i>')
      .prepare('selected', copy.sheet({ order: 1 }), compose(copy.effect(logged(log, 1))))
      .prepare('favorite', sheet({ order: 2 }), copy.within('i', effect(logged(log, 2))));
    const element = create(Class);
    expect([4, 6, 0].map((state) => ((element.state = state), css(element, 'order')))).to.eql([
      '1',
      '2',
      '0',
    ]);
    expect(log).to.eql(['+1', '+2', '-2', '-1']);
  });

  it('share decorators and saved values', () => {
    const div = mount('<div></div>');
    expect(copy.decoratorOf(div)).to.equal(decoratorOf(div));
    for (const undo of [style({ order: 1 })(div), copy.style({ order: 2 })(div)]) undo();
    expect(attributesOf(div)).to.eql({});
  });

  it("extend and animate each other's elements", async () => {
    const Card = plainClass().prepare('selected', style({ opacity: 0 }));
    const element = create(define(class extends copy.Decorable(Card, { states: ['featured'] }) {}));
    const done = copy.animate(1e7, () => (element.state = 'featured selected'));
    expect([element.state, css(element, 'opacity')]).to.eql([12, '1']);
    element.getAnimations()[0].finish();
    expect([await done, css(element, 'opacity')]).to.eql([true, '0']);
  });
});

it("a base's field that is named after a source stays the base's, if script creates the element", () => {
  class Base extends HTMLElement {
    open = 'ajar';
  }
  const Class = define(class extends Decorable(Base, { sources: { open: attribute() } }) {});
  const element = mount(new Class());
  expect([element.open, element.state, attributesOf(element)]).to.eql(['ajar', 0, {}]);
});
