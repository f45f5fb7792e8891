import { expect } from '@open-wc/testing';
import { Decorable, attribute, attrs, style, within } from 'decorable';
import { create, define, errors, mount, plainClass, shadowClass, tick } from '../helpers.js';
import { collectGarbage, itWithGc, survivors } from '../memory.js';

const options = () => ({ states: ['a'], sources: { value: attribute({ default: '' }) } });

describe('a function value in within', () => {
  const Item = plainClass(options());
  const item = `<${Item.tag} value="1"></${Item.tag}>`;
  const PARENTS = {
    slotted: (look) => shadowClass().prepare({}, within(`::slotted(${Item.tag})`, look)),
    descendant: (look) => plainClass().prepare({}, within(Item.tag, look)),
  };

  for (const [kind, parentWith] of Object.entries(PARENTS)) {
    for (const where of ['nowhere', 'another parent']) {
      it(`is not called for a ${kind} match that has left for ${where}`, async () => {
        const reported = errors();
        const parents = new Set();
        const title = (el) => (parents.add(el.parentNode), el.parentNode.id);
        const parent = create(parentWith(attrs({ title })), 'id="p"');
        const child = parent.appendChild(new Item());
        await tick();
        const before = child.title;
        if (where === 'nowhere') child.remove();
        else mount(child);
        child.value = '2';
        await tick();
        expect([before, child.title, parents.size, reported]).to.eql(['p', '', 1, []]);
      });
    }
  }

  it('follows a child that upgrades after the match', async () => {
    const Parent = PARENTS.descendant(attrs({ title: ({ value }) => value }));
    const child = create(Parent, '', item).firstChild;
    await null;
    const upgraded = child.title;
    child.value = '2';
    expect([upgraded, child.title]).to.eql(['1', '2']);
  });

  it('follows a child that is defined later, and is not decorable', async () => {
    const Parent = plainClass().prepare({}, within('x-later', attrs({ title: (el) => el.label })));
    const child = create(Parent, '', '<x-later></x-later>').firstChild;
    await tick();
    class Later extends HTMLElement {
      label = 'later';
    }
    define(Later, 'x-later');
    await tick();
    expect(child.title).to.equal('later');
  });
});

describe('a function value that another covers', () => {
  const CALLERS = {
    'direct calls': (el, look) => Array.from({ length: 200 }, () => look()(el)),
    apply: (el, look) => Array.from({ length: 200 }, () => el.decorator.apply(look())),
    'a function with no undo'(el, look) {
      el.decorator.prepare({}, () => void look()(el));
      for (let count = 0; count < 200; count++) el.decorator.refresh();
    },
  };
  for (const [name, repeat] of Object.entries(CALLERS)) {
    it(`is not called, after 200 from ${name}`, () => {
      const el = create(plainClass(options()));
      let calls = 0;
      repeat(el, () => attrs({ title: () => (calls++, el.value) }));
      calls = 0;
      el.value = 'x';
      expect(el.title).to.equal('x');
      expect(calls).to.be.below(6);
    });
  }

  it('follows the data again once it is uncovered, though its undo was dropped', async () => {
    const el = create(plainClass(options()).prepare({}, style({ order: 9 })), 'value="1"');
    el.decorator.apply(style({ order: ({ value }) => value || null }));
    const undo = style({ order: () => 5 })(el);
    el.value = '2';
    await collectGarbage();
    undo();
    const seen = [el.style.order];
    for (const value of ['3', '', '4']) seen.push(Object.assign(el, { value }).style.order);
    expect(seen).to.eql(['2', '3', '9', '4']);
  });

  itWithGc('is collected', async () => {
    const el = mount(new (define(class extends Decorable(HTMLElement) {}))());
    const references = Array.from({ length: 200 }, (_, index) => {
      const title = () => index;
      attrs({ title })(el);
      return new WeakRef(title);
    });
    expect(await survivors(references)).to.have.lengthOf.below(4);
  });
});
