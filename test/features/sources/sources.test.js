import { expect } from '@open-wc/testing';
import {
  Decorable,
  attribute,
  attrs,
  decoratorOf,
  disabled,
  media,
  pressed,
  reactive,
  style,
  toNames,
} from 'decorable';
import { LitElement, html } from 'lit';
import {
  attributesOf,
  create,
  define,
  errors,
  mount,
  newTag,
  openFrame,
  permutations,
  plainClass,
  tick,
  warnings,
} from '../../helpers.js';
import { itWithGc, survivors } from '../../memory.js';

const options = () => ({
  states: ['busy'],
  sources: {
    readOnly: attribute(),
    checked: attribute({ reflect: false }),
    size: attribute(['m', 's', '2xl', '1/2']),
  },
});
function transitionsOf(element) {
  const seen = [];
  element.addEventListener('statechange', () => seen.push(element.stateList.value));
  return seen;
}

describe('attribute sources', () => {
  const Class = plainClass(options());

  it('declare their flags after the others, and no default ones', () => {
    expect(toNames(Class.State, 127).join()).to.equal(
      'busy,readOnly,checked,size-m,size-s,size-2xl,size-1/2',
    );
    const More = Decorable(Class, { sources: { open: attribute() } });
    expect(create(define(class extends More {}), 'open readonly').stateList.value).to.equal(
      'readOnly size-m open',
    );
    expect(plainClass({ sources: { open: attribute() } }).State).to.eql({ open: 1 });
  });

  it('give one first state in any order of attributes, with no event', () => {
    for (const order of permutations(['readonly', 'state="busy"', 'size="2XL"'])) {
      const element = create({ tag: newTag() }, order.join(' '));
      const seen = transitionsOf(element);
      define(class extends Class {}, element.localName);
      expect([element.stateList.value, element.size, seen]).to.eql([
        'busy readOnly size-2xl',
        '2xl',
        [],
      ]);
    }
  });

  it('write the attribute and clear the own state, in one transition', () => {
    const element = create(Class, 'state="busy size-s"');
    const seen = transitionsOf(element);
    element.size = '1/2';
    element.stateList.add('readOnly', 'checked');
    expect(attributesOf(element)).to.eql({ state: 'busy', size: '1/2', readonly: '' });
    element.state = '';
    element.stateList.remove('size-1/2');
    expect(seen).to.eql([
      'busy size-1/2',
      'busy readOnly checked size-1/2',
      'readOnly checked size-1/2',
      'readOnly checked size-m',
    ]);
  });

  it('warn once of an unknown value, and take the first', () => {
    const warned = warnings();
    const sizes = [0, 1].map(() => create(Class, 'size="huge"').size);
    expect([sizes, warned]).to.eql([
      ['m', 'm'],
      ['Plain: Unknown size "huge": use one of m, s, 2xl, 1/2.'],
    ]);
  });

  const defaults = {
    'a field': (Base) =>
      class extends Base {
        size = 's';
        checked = false;
      },
    'a constructor': (Base) =>
      class extends Base {
        constructor() {
          super();
          this.size = 's';
          this.checked = false;
        }
      },
  };
  for (const [where, extend] of Object.entries(defaults)) {
    for (const Base of [HTMLElement, LitElement]) {
      it(`take a default from ${where} on ${Base.name}, under the attribute, under an early value`, () => {
        const tag = newTag();
        const [early, marked] = [0, 1].map(() => create({ tag }, 'size="2xl" checked'));
        Object.assign(early, { size: 'm', checked: false });
        define(extend(Decorable(Base, options())), tag);
        const made = mount(document.createElement(tag));
        const views = [early, marked, made].map((each) => [
          each.size,
          each.getAttribute('size'),
          each.checked,
        ]);
        expect(views).to.eql([
          ['m', 'm', false],
          ['2xl', '2xl', true],
          ['s', 's', false],
        ]);
        made.setAttribute('checked', '');
        expect(made.checked).to.equal(true);
      });
    }
  }

  it("leave a base's own property alone, and follow its attribute", async () => {
    class Base extends LitElement {
      static properties = { open: { type: Boolean, reflect: true } };
    }
    const element = create(
      define(class extends Decorable(Base, { sources: { open: attribute() } }) {}),
    );
    element.open = true;
    await element.updateComplete;
    expect(element.stateList.value).to.equal('open');
    element.stateList.remove('open');
    expect([element.open, element.state]).to.eql([false, 0]);
  });

  it('are followed where observedAttributes is replaced, and by decoratorOf', async () => {
    const element = create(
      define(
        class extends Class {
          static observedAttributes = [];
        },
      ),
    );
    element.decorator.prepare('readOnly', style({ order: 1 }));
    const p = mount('<p></p>');
    decoratorOf(p, { sources: { readOnly: disabled() } }).prepare('readOnly', style({ order: 1 }));
    for (const each of [element, p]) each.setAttribute('readonly', '');
    await null;
    expect([element.style.order, p.style.order, 'readOnly' in p]).to.eql(['1', '1', false]);
  });

  it('stop a decoration that always turns its own source over', async () => {
    const reported = errors();
    const p = mount('<p></p>');
    decoratorOf(p, { sources: { open: attribute() } }).prepare(
      { not: 'open' },
      attrs({ open: true }),
    );
    for (let turn = 0; turn < 4; turn++) await tick();
    expect(reported.join()).to.include('"open"');
  });
});

describe('reactive', () => {
  it('follows a Lit property by the time Lit renders, and tells of no first state', async () => {
    class Panel extends Decorable(LitElement, { sources: { items: reactive() } }) {
      static properties = { items: {} };
      render = () => html`${this.stateList.value}`;
    }
    const element = Object.assign(create({ tag: newTag() }), { items: 3 });
    const seen = transitionsOf(element);
    define(Panel, element.localName);
    await element.updateComplete;
    expect([element.renderRoot.textContent, seen]).to.eql(['items', []]);
    element.items = 0;
    expect([await element.updateComplete, element.renderRoot.textContent, seen]).to.eql([
      true,
      '',
      [''],
    ]);
  });
});

describe('media', () => {
  it('follows a query in the window that the element is in', async () => {
    const page = await openFrame({ srcdoc: '<p>', width: 100 });
    const element = create(plainClass({ sources: { narrow: media('(width < 200px)') } }));
    expect(element.state).to.equal(0);
    page.body.append(element);
    expect(element.state).to.equal(1);
    page.defaultView.frameElement.width = 300;
    await new Promise((resolve) => element.addEventListener('statechange', resolve));
    expect(element.state).to.equal(0);
  });
});

describe("a source of one's own", () => {
  it('runs while the element is connected, and is not heard after', () => {
    const log = [];
    let late;
    const online = (target, set) => {
      log.push(target.isConnected);
      (late = set)(true);
      return () => log.push('undo');
    };
    const element = new (plainClass({ sources: { online } }))();
    const seen = transitionsOf(element);
    expect([element.state, mount(element).state, 'online' in element]).to.eql([0, 1, false]);
    element.remove();
    late(true);
    expect([element.state, mount(element).state, log, seen]).to.eql([
      0,
      1,
      [true, 'undo', true],
      ['', 'online'],
    ]);
  });
});

describe('bad sources', () => {
  const many = Array.from({ length: 31 }, (_, index) => `f${index}`);
  const cases = {
    'none at all': [{ sources: { key: true } }, /"key".*attribute\(\)/],
    'one that is not called': [{ sources: { key: attribute } }, /"key".*attribute\(\)/],
    'an empty variant': [{ sources: { key: attribute([]) } }, /"key".*different words/],
    'a repeated value': [{ sources: { key: attribute(['a', 'A']) } }, /"key".*different words/],
    "the mixin's member": [{ sources: { stateList: attribute() } }, /"stateList".*rename/],
    "an element's member": [{ sources: { hidden: attribute() } }, /"hidden".*rename/],
    'a 32nd flag': [{ states: many, sources: { key: pressed() } }, /"key".*31/],
    'a list in place of a record': [{ sources: [attribute()] }, /"sources" takes a record/],
    'two that share an attribute': [
      { sources: { key: attribute(), kEy: attribute(['a']) } },
      /"kEy".*rename/,
    ],
    'one in initial': [{ sources: { key: pressed() }, initial: 'key' }, /"key".*initial/],
    'one in exclusive': [{ sources: { key: pressed() }, exclusive: [['key']] }, /"key".*exclusive/],
    'reactive() off Lit': [{ sources: { key: reactive() } }, /"key".*Lit/],
  };
  for (const [name, [given, message]] of Object.entries(cases)) {
    it(`names ${name}`, () => expect(() => Decorable(HTMLElement, given)).to.throw(message));
  }

  it('names a media query that is missing', () => {
    for (const query of [undefined, ' ']) {
      expect(() => media(query)).to.throw(TypeError, "use media('");
    }
  });

  it('names one that needs an element, on an object', () => {
    for (const key of [pressed(), media('print')]) {
      expect(() => decoratorOf({}, { sources: { key } })).to.throw(
        TypeError,
        '"key" needs an element',
      );
    }
  });

  it('names a reactive() that has no Lit property, once', () => {
    const reported = errors();
    const Class = define(class extends Decorable(LitElement, { sources: { key: reactive() } }) {});
    mount(create(Class));
    expect(reported).to.have.length(1);
    expect(reported[0]).to.match(/"key".*declare a Lit property/);
  });
});

itWithGc('no source keeps a removed element alive', async () => {
  const sources = { a: attribute(), wide: media('(width > 1px)'), pressed: pressed() };
  const Class = plainClass({ sources });
  const references = [() => new Class(), () => document.createElement('p')].map((make) => {
    const element = document.body.appendChild(make());
    decoratorOf(element, { sources });
    element.remove();
    return new WeakRef(element);
  });
  expect(await survivors(references)).to.have.length(0);
});
