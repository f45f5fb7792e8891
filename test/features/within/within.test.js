import { expect } from '@open-wc/testing';
import { Decorable, attrs, classes, effect, sheet, style, within } from 'decorable';
import {
  create,
  css,
  define,
  logged,
  openFrame,
  plainClass,
  shadowClass,
  tick,
} from '../../helpers.js';

describe('within', () => {
  for (const mode of ['open', 'closed']) {
    it(`looks in an ${mode} shadow root, and not among the children`, () => {
      const Class = shadowClass('<i></i><slot></slot>', {}, mode).prepare(
        {},
        within('i', classes('on')),
      );
      const element = create(Class, '', '<i></i>');
      expect([element.root.firstChild.className, element.firstChild.className]).to.eql(['on', '']);
    });
  }

  for (const selector of [':host([open]) b', ':host([open]) ::slotted(b)']) {
    it(`follows the host's attribute in ${selector}`, async () => {
      const Class = shadowClass('<b></b><slot></slot>').prepare(
        {},
        within(selector, classes('on')),
      );
      const element = create(Class, '', '<b></b>');
      const match = (selector.includes('slotted') ? element : element.root).firstChild;
      const seen = [];
      for (const open of [true, false]) {
        element.toggleAttribute('open', open);
        await tick();
        seen.push(match.className);
      }
      expect(seen).to.eql(['on', '']);
    });
  }

  it("keeps a match's sheet when the host moves to another document", async () => {
    const Class = shadowClass('<p class="l"></p>').prepare(
      'selected',
      within('.l', sheet({ order: 1 })),
    );
    const element = create(Class);
    const match = element.root.firstChild;
    match.attachShadow({ mode: 'open' });
    element.state = 'selected';
    (await openFrame()).body.append(element);
    const moved = css(match, 'order');
    element.state = 0;
    expect([moved, css(match, 'order')]).to.eql(['1', '0']);
  });

  it('follows matches as they come and go', async () => {
    const element = create(
      shadowClass('<i></i>').prepare('selected', within('.x', style({ order: 1 }))),
      'state="selected"',
    );
    const first = element.root.firstChild;
    const second = Object.assign(document.createElement('i'), { className: 'x' });
    const orders = () => [first, second].map((each) => each.style.order);
    element.root.append(second);
    await tick();
    expect(orders()).to.eql(['', '1']);
    first.className = 'x';
    second.remove();
    await tick();
    expect(orders()).to.eql(['1', '']);
    element.state = 0;
    element.root.append(second);
    await tick();
    expect(orders()).to.eql(['', '']);
  });

  it('follows later matches when applied', async () => {
    const element = create(plainClass());
    element.decorator.apply(within('i', style({ order: 1 })));
    element.innerHTML = '<i></i>';
    await tick();
    expect(css(element.firstChild, 'order')).to.equal('1');
  });

  it('runs functions on each transition, effects once, and neither on a mutation', async () => {
    const log = [];
    const Class = shadowClass('<i></i>').prepare(
      {},
      within('i', logged(log, 'f'), effect(logged(log, 'e'))),
    );
    const element = create(Class);
    element.root.append('text');
    await tick();
    element.state = 'selected';
    element.remove();
    expect(log.join(' ')).to.equal('+f +e -f +f -e -f');
  });

  it('keeps a match that its own decoration stops from matching', async () => {
    const Class = shadowClass('<button></button>').prepare(
      'disabled',
      within(':enabled', attrs({ disabled: true })),
    );
    const element = create(Class, 'state="disabled"');
    await tick();
    element.stateList.add('selected');
    expect(element.root.firstChild.disabled).to.equal(true);
    element.state = 0;
    expect(element.root.innerHTML).to.equal('<button></button>');
  });

  it('finds a shadow root that is attached after connection', async () => {
    class Late extends Decorable(HTMLElement) {
      connectedCallback() {
        super.connectedCallback();
        this.attachShadow({ mode: 'open' }).innerHTML = '<i></i>';
      }
    }
    const element = create(define(Late).prepare({}, within('i', classes('on'))));
    await tick();
    expect(element.shadowRoot.firstChild.className).to.equal('on');
  });

  it('names a bad selector at once', () => {
    expect(() => within('i >> b', classes('on'))).to.throw(SyntaxError, '"i >> b"');
  });
});

describe('within, inside within,', () => {
  it("finds what is added to a match's shadow root later", async () => {
    const { tag } = shadowClass('<p></p>');
    const Parent = plainClass().prepare(
      'selected',
      within(tag, within('b', attrs({ lang: 'fr' }))),
    );
    const parent = create(Parent, 'state="selected"', `<${tag}></${tag}>`);
    const late = parent.firstChild.root.firstChild.appendChild(document.createElement('b'));
    await tick();
    const during = late.lang;
    parent.state = 0;
    expect([during, late.lang]).to.eql(['fr', '']);
  });
});
