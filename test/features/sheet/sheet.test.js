import { expect } from '@open-wc/testing';
import { Decorable, decoratorOf, sheet, within } from 'decorable';
import { LitElement, css as litCss, html } from 'lit';
import {
  BLACK,
  BLUE,
  RED,
  create,
  css,
  define,
  mount,
  newTag,
  openFrame,
  plainClass,
  shadowClass,
  stub,
  tick,
  warnings,
} from '../../helpers.js';

const CONTENT = '<div class="box"><b class="a b" title="x, &"></b><i></i></div><slot></slot>';
const order = (target, pseudo) => +css(target, 'order', pseudo);

describe('sheet', () => {
  const host = (el) => order(el);
  const inner = (selector, pseudo) => (el) => order(el.root.querySelector(selector), pseudo);
  const ON = { order: 1 };
  const cases = [
    [ON, host],
    [{ '&': ON }, host],
    [{ ':host': ON }, host],
    [{ ':host(.k) b': ON }, inner('b')],
    [{ '&.k:not([hidden])': ON, '&:hover': { order: 2 } }, host],
    [{ '&::before': { content: '""', ...ON } }, (el) => order(el, '::before')],
    [{ '&.k:after': { content: '""', ...ON } }, (el) => order(el, '::after')],
    [{ '&.k > .box': ON }, inner('.box')],
    [{ '> .box': ON }, inner('.box')],
    [{ 'u, ::slotted(a)': ON }, (el) => order(el.firstChild)],
    [{ 'u, &': ON }, host],
    [{ ':is(u, i)': ON }, inner('i')],
    [{ '[title="x, &"]': ON }, inner('b')],
    [{ '.box': { 'u, b': { '&::before': { content: '""', ...ON } } } }, inner('b', '::before')],
    [{ i: { 'b + &': ON } }, inner('i')],
    [{ i: { ':host(.k) &': ON } }, inner('i')],
    [{ '@media (min-width: 1px)': ON, '@media (max-width: 1px)': { order: 2 } }, host],
    [{ b: { '@supports (display: grid)': ON } }, inner('b')],
    [
      { '@supports selector(:nope)': { ':nope': { order: 2 } }, '::-moz-range-thumb': ON, i: ON },
      inner('i'),
    ],
    [
      { '.box': { containerType: 'inline-size' }, '@container (width > 1px)': { i: ON } },
      inner('i'),
    ],
  ];
  for (const [rules, read] of cases) {
    it(`gates ${JSON.stringify(rules)}`, () => {
      const element = create(
        shadowClass(CONTENT).prepare('selected', sheet(rules)),
        'class="k"',
        '<a></a>',
      );
      expect(read(element)).to.equal(0);
      element.state = 'selected';
      expect(read(element)).to.equal(1);
      element.state = 'favorite';
      expect(read(element)).to.equal(0);
    });
  }

  it('follows a pseudo-class of the host', () => {
    const Class = shadowClass().prepare({}, sheet({ '&:not(:empty)': ON }));
    expect([order(create(Class)), order(create(Class, '', 'text'))]).to.eql([0, 1]);
  });

  it('is one sheet for all instances, and a transition does not touch it', () => {
    const Class = shadowClass()
      .prepare('selected', sheet(ON))
      .prepare('favorite', sheet({ color: 'red' }));
    const [one, other] = [create(Class), create(Class)];
    const sheets = [...one.root.adoptedStyleSheets];
    stub(CSSStyleSheet.prototype, 'replaceSync', () => expect.fail('compiled again'));
    one.state = 'selected favorite';
    expect([sheets.length, one.hasAttribute('style'), order(one), order(other)]).to.eql([
      1,
      false,
      1,
      0,
    ]);
    for (const { root } of [one, other]) {
      expect([...root.adoptedStyleSheets]).to.have.members(sheets);
    }
  });

  it('beats :host rules, and loses to page rules and inline style', () => {
    const Class = shadowClass('<style>:host { order: 5 }</style>').prepare({}, sheet(ON));
    mount('<style>.page { order: 2 }</style>');
    expect(
      ['', 'class="page"', 'style="order: 3"'].map((each) => order(create(Class, each))),
    ).to.eql([1, 2, 3]);
  });

  it('lets a later entry beat a more specific selector', () => {
    const Class = shadowClass(CONTENT)
      .prepare('selected', sheet({ '.box .a.b': ON }))
      .prepare('favorite', sheet({ b: { order: 2 } }));
    expect(inner('b')(create(Class, 'state="selected favorite"'))).to.equal(2);
  });

  it('keeps the cascade among hundreds of sheets', () => {
    const many = Array.from({ length: 300 }, () => sheet(ON));
    const element = create(shadowClass().prepare('favorite selected', ...many), 'state="6"');
    element.decorator.prepare({}, sheet({ order: 2 }));
    expect(order(element)).to.equal(2);
  });

  it('works in a closed root', () => {
    const element = create(shadowClass(CONTENT, {}, 'closed').prepare({}, sheet({ i: ON })));
    expect(inner('i')(element)).to.equal(1);
  });

  for (const mode of ['open', 'closed']) {
    it(`works in an ${mode} declarative root`, () => {
      const tag = newTag();
      const parent = mount('<div></div>');
      parent.setHTMLUnsafe(
        `<${tag} state="selected"><template shadowrootmode="${mode}"></template></${tag}>`,
      );
      define(class extends Decorable(HTMLElement) {}.prepare('selected', sheet(ON)), tag);
      expect(order(parent.firstChild)).to.equal(1);
    });
  }

  it('works in roots that the parser comes to after connecting their hosts', async () => {
    const page = await openFrame({ src: '/test/pages/declarative.html' });
    const hosts = [...page.querySelectorAll('[state]')];
    expect(hosts.map((host) => order(host))).to.eql([1, 1, 0]);
    expect([...page.defaultView.warnings].join()).to.match(/^Rootless: [^,]*, or use style\(\)\.$/);
    hosts[2].state = 0;
    expect(hosts[2].innerHTML).to.equal('<i></i>');
  });

  it('moves into an iframe and back', async () => {
    const element = create(shadowClass().prepare('selected', sheet(ON)));
    element.decorator
      .prepare('selected', sheet({ color: 'red' }))
      .apply(sheet({ zIndex: 3, position: 'relative' }));
    for (const parent of [(await openFrame({ srcdoc: '<p></p>' })).body, element.parentNode]) {
      parent.append(element);
      element.state = 'selected';
      expect([order(element), css(element, 'color'), css(element, 'z-index')]).to.eql([
        1,
        RED,
        '3',
      ]);
      element.state = 0;
      expect([order(element), element.root.adoptedStyleSheets.length]).to.eql([0, 3]);
    }
  });

  it("lives beside Lit's own styles, also when applied before the root exists", async () => {
    const warned = warnings();
    class Card extends Decorable(LitElement) {
      static styles = litCss`:host { color: blue; order: 5 }`;
      render = () => html`<slot></slot>`;
    }
    const element = new (define(Card).prepare('selected', sheet(ON)))();
    element.decorator.apply(sheet({ flexGrow: 2 })).state = 'selected';
    await tick();
    await mount(element).updateComplete;
    expect([order(element), css(element, 'color'), css(element, 'flex-grow'), warned]).to.eql([
      1,
      BLUE,
      '2',
      [],
    ]);
  });

  it('waits a microtask for a root, and survives the sheets that come with it', async () => {
    const warned = warnings();
    class Late extends Decorable(HTMLElement) {
      connectedCallback() {
        super.connectedCallback();
        this.attachShadow({ mode: 'closed' }).adoptedStyleSheets = [new CSSStyleSheet()];
      }
    }
    const element = create(define(Late).prepare({}, sheet(ON)));
    await null;
    expect([order(element), warned]).to.eql([1, []]);
  });

  it('warns once if there is no root, and points to style', async () => {
    const warned = warnings();
    const Class = define(class Rootless extends Decorable(HTMLElement) {}).prepare(
      'selected',
      sheet(ON),
    );
    create(Class);
    create(Class);
    await null;
    expect(warned).to.eql(['Rootless: sheet() needs a shadow root: attach one, or use style().']);
  });

  it('works on a host with no custom states, and called directly', () => {
    const div = mount('<div></div>');
    div.attachShadow({ mode: 'open' }).innerHTML = CONTENT;
    const b = div.shadowRoot.querySelector('b');
    const decorator = decoratorOf(div)
      .prepare('favorite', sheet({ '.a.b': ON }))
      .prepare('selected', sheet({ b: { order: 2 } }));
    expect([4, 6, 2, 0].map((state) => ((decorator.state = state), order(b)))).to.eql([2, 2, 1, 0]);
    const look = sheet(ON);
    const undos = [look(div), look(div)];
    expect(undos.map((undo) => (undo(), order(div)))).to.eql([1, 0]);
    expect(div.shadowRoot.adoptedStyleSheets).to.have.length(0);
  });

  for (const key of ['b >> i', ':nope', 'b, ', '&div', 'b >', 'b, :nope']) {
    it(`warns of the selector "${key}", which costs its own rule and no more`, () => {
      const warned = warnings();
      const rules = { [key]: { order: 2, '&:not(u)': { order: 2 } }, i: ON, flexGrow: 2 };
      const element = create(shadowClass(CONTENT).prepare({}, sheet(rules)));
      expect([inner('b')(element), inner('i')(element), css(element, 'flex-grow')]).to.eql([
        0,
        1,
        '2',
      ]);
      expect(warned).to.have.length(1);
      expect(warned[0]).to.include(`"${key}"`);
    });
  }

  for (const key of ['b {', '', '.a &', '@font-face', '@media all {} b', 'b /*', ':is(b', 'b)']) {
    it(`names the bad selector "${key}" at once`, () => {
      expect(() => sheet({ [key]: ON })).to.throw(SyntaxError, `"${key}"`);
    });
  }

  const ESCAPES = [
    'red; order: 9 } b { order: 9',
    'red}',
    '"',
    'red /*',
    'rgb(',
    'red\\',
    'url(a"b);order:9;")',
    'url(a"b)(")',
    'u\\72l(a"b);order:9;")',
    '"a\n";order:9;"',
    '([)]',
    'xurl(/*)',
    'url("a"',
  ];
  for (const value of ESCAPES) {
    it(`keeps the value ${JSON.stringify(value)} from touching anything else`, () => {
      const warned = warnings();
      const rules = { color: value, flexGrow: 2, i: ON };
      const element = create(shadowClass(CONTENT).prepare({}, sheet(rules)));
      expect([css(element, 'color'), order(element), inner('b')(element)]).to.eql([BLACK, 0, 0]);
      expect([css(element, 'flex-grow'), inner('i')(element)]).to.eql(['2', 1]);
      expect(warned.join()).to.include('"color"');
    });
  }

  it('keeps punctuation in strings and URLs', () => {
    const text = '"a; } \\" </style> url(x"';
    const rules = {
      '&::before': { content: text },
      backgroundImage: 'url(data:image/gif;base64,AA==)',
      listStyleImage: 'url( "data:,a;b" )',
      order: '1 !important',
    };
    const element = create(shadowClass().prepare({}, sheet(rules)), 'style="order: 2"');
    expect([css(element, 'content', '::before'), order(element)]).to.eql([text, 1]);
    expect(css(element, 'background-image')).to.include('gif;base64');
    expect(css(element, 'list-style-image')).to.include('a;b');
  });
});

it('sheet leaves the sheets of a declared root that an upgrade attaches again', () => {
  const tag = newTag();
  const container = mount('<div></div>');
  container.setHTMLUnsafe(`<${tag}><template shadowrootmode="open"></template></${tag}>`);
  const element = container.firstChild;
  const theirs = new CSSStyleSheet();
  theirs.replaceSync(':host { flex-grow: 2 }');
  element.shadowRoot.adoptedStyleSheets = [theirs];
  class Late extends Decorable(HTMLElement) {
    root = this.attachShadow({ mode: 'open' });
  }
  define(Late.prepare({}, sheet({ order: 1 })), tag);
  expect([css(element, 'flex-grow'), order(element)]).to.eql(['2', 1]);
});

describe('a sheet that within gives to a child', () => {
  it('follows the order of the rules, whichever came on last', () => {
    const { tag } = shadowClass();
    const Parent = plainClass()
      .prepare('favorite', within(tag, sheet({ order: 1 })))
      .prepare('selected', within(tag, sheet({ order: 2 })));
    const seen = ['favorite', 'selected'].map((first) => {
      const parent = create(Parent, `state="${first}"`, `<${tag}></${tag}>`);
      parent.state = 'favorite selected';
      return order(parent.firstChild);
    });
    expect(seen).to.eql([2, 2]);
  });
});

describe('a CSSStyleSheet with media', () => {
  it('applies only where they match', () => {
    const seen = ['screen', 'print'].map((media) => {
      const given = new CSSStyleSheet({ media });
      given.replaceSync(':host { order: 1 }');
      return order(create(shadowClass().prepare({}, sheet(given))));
    });
    expect(seen).to.eql([1, 0]);
  });
});
