import { expect } from '@open-wc/testing';
import { Decorable, attribute, disabled } from 'decorable';
import { LitElement } from 'lit';
import { create, define, mount, newTag } from '../../helpers.js';

const sources = {
  disabled: disabled(),
  checked: attribute({ reflect: false }),
  size: attribute(['m', 's', 'l']),
};
const STATE = 'disabled checked size-l';

const SUBCLASSES = {
  'a field': (Base) =>
    class extends Base {
      disabled = false;
      checked = false;
      size = 's';
    },
  'a constructor': (Base) =>
    class extends Base {
      constructor() {
        super();
        Object.assign(this, { disabled: false, checked: false, size: 's' });
      }
    },
};

const WAYS = {
  markup: (Class) => create(define(Class), `state="${STATE}"`),
  'an upgrade'(Class) {
    const element = create({ tag: newTag() }, `state="${STATE}"`);
    define(Class, element.localName);
    return element;
  },
  'a property from before the upgrade'(Class) {
    const element = Object.assign(create({ tag: newTag() }), { state: STATE });
    define(Class, element.localName);
    return element;
  },
  'a clone'(Class) {
    const original = Object.assign(create(define(Class)), { state: STATE });
    return mount(original.cloneNode());
  },
  setAttribute(Class) {
    const element = new (define(Class))();
    element.setAttribute('state', STATE);
    return mount(element);
  },
};

for (const Base of [HTMLElement, LitElement]) {
  for (const [where, extend] of Object.entries(SUBCLASSES)) {
    describe(`a source's default from ${where}, on ${Base.name},`, () => {
      for (const [way, make] of Object.entries(WAYS)) {
        it(`loses to the state from ${way}`, () => {
          const element = make(extend(Decorable(Base, { sources })));
          expect([element.stateList.value, element.getAttribute('state')]).to.eql([STATE, STATE]);
          element.disabled = false;
          expect(element.getAttribute('state')).to.equal('checked size-l');
        });
      }
    });
  }
}
