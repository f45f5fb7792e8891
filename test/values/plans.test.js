import { expect } from '@open-wc/testing';
import {
  Decorable,
  aria,
  attrs,
  classes,
  defaults,
  enforce,
  formValue,
  listen,
  sheet,
  style,
} from 'decorable';
import fc from 'fast-check';
import { attributesOf, create, css, define, mount, shadowClass, plainClass } from '../helpers.js';
import { heapSize, itWithGc, survivors } from '../memory.js';
import { placesInCells } from './cells.js';

describe('values that a class holds by shared edits', () => {
  const FLAGS = ['a', 'b', 'c'];
  const control = () =>
    class extends Decorable(HTMLElement, { states: FLAGS }) {
      static formAssociated = true;
      internals = this.attachInternals();
    };
  const prepared = (Class, ...more) =>
    Class.prepare({}, attrs({ tabindex: 0 }), aria({ role: 'note' }), ...more)
      .prepare({ not: 'b' }, defaults({ title: 'default' }), formValue('b is off'))
      .prepare('a c', aria({ role: 'tab' }), formValue('both'), enforce(attrs({ dir: 'rtl' })))
      .prepare(
        'a',
        attrs({ tabindex: -1, lang: 'fr' }),
        classes('x'),
        listen('ping', ({ detail }) => detail.push('a')),
      )
      .prepare(
        { not: 'c' },
        listen('ping', ({ detail }) => detail.push('once'), { once: true }),
      )
      .prepare('b', attrs({ lang: 'it' }), style({ order: 1, padding: '1px' }))
      .prepare('c', classes('x y'), style({ order: 2, top: '2px' }));
  // A name with capitals may be another's too, so it puts every value into a cell from the start.
  const Classes = [
    prepared(define(control()), attrs({ unUsed: null })),
    prepared(define(control())),
    define(prepared(control())),
  ];
  const toggles = FLAGS.map((flag) => (el) => el.stateList.toggle(flag));
  const writes = [
    (el) => (el.lang = 'de'),
    (el) => el.removeAttribute('tabindex'),
    (el) => (el.className = 'theirs'),
    (el) => (el.style.order = 9),
    (el) => (el.style.paddingLeft = '9px'),
    (el) => el.removeAttribute('style'),
    (el) => attrs({ lang: 'es' })(el),
    (el) => style({ top: '5px' })(el)(),
    (el) => el.parentNode.append(el),
    (el) => (el.title = 'default'),
    (el) => el.removeAttribute('title'),
    (el) => (el.dir = 'ltr'),
    (el) => (el.internals.role = 'img'),
    (el) => el.internals.setFormValue('theirs'),
    (el) => aria({ role: 'link' })(el)(),
    ...toggles,
    ...toggles,
    ...toggles,
    ...toggles,
  ];
  // No plan writes an enforced value, or a default whose attribute the class does not observe.
  const UNPLANNED = [['attribute dir', 'attribute title'], ['attribute dir']];
  function listenersOf(el) {
    const detail = [];
    el.dispatchEvent(new CustomEvent('ping', { detail }));
    return detail;
  }
  const view = (el) =>
    [
      listenersOf(el),
      el.lang,
      el.title,
      el.dir,
      el.internals.role,
      new FormData(el.parentNode).get('n'),
      el.getAttribute('tabindex'),
      [...el.classList].sort(),
      ...['order', 'top', 'paddingLeft', 'paddingTop'].map((name) => el.style[name]),
    ].join('|');

  it('give what cells give, whoever else writes', async () => {
    const seen = { plans: 0, handovers: 0 };
    const property = fc.asyncProperty(
      fc.array(fc.nat(writes.length - 1), { maxLength: 14, size: 'max' }),
      async (steps) => {
        const elements = Classes.map(
          ({ tag }) => mount(`<form><${tag} name=n></${tag}></form>`).firstChild,
        );
        let isUndisturbed = true;
        for (const step of steps) {
          elements.forEach(writes[step]);
          await null;
          const [inCells, ...byEdits] = elements.map(view);
          expect(byEdits).to.eql([inCells, inCells]);

          const [ofCells, ...ofPlans] = elements.map(placesInCells);
          expect(ofCells).to.include('attribute tabindex');
          const handedOver = ofPlans.flatMap((places, index) =>
            places.filter((place) => !UNPLANNED[index].includes(place)),
          );
          isUndisturbed &&= toggles.includes(writes[step]);
          if (isUndisturbed) expect(handedOver).to.eql([]);
          seen[handedOver.length ? 'handovers' : 'plans']++;
        }
        for (const el of elements) el.parentNode.remove();
      },
    );
    await fc.assert(property, { seed: 20261221, numRuns: 1000, includeErrorInReport: true });
    expect(Math.min(seen.plans, seen.handovers), JSON.stringify(seen)).to.be.above(1000);
  });
});

describe('at scale', () => {
  it('a thousand direct calls are undone exactly, from either end', () => {
    for (const order of ['slice', 'toReversed']) {
      const p = mount('<p title="own"></p>');
      const undos = Array.from({ length: 1000 }, (_, title) => attrs({ title })(p))[order]();
      undos.slice(0, -1).forEach((undo) => undo());
      expect(p.title).to.equal(order === 'slice' ? '999' : '0');
      undos.at(-1)();
      expect(attributesOf(p)).to.eql({ title: 'own' });
    }
  });

  it('hundreds of sheets come and go on a live instance', () => {
    const states = Array.from({ length: 9 }, (_, index) => `f${index}`);
    const element = create(shadowClass('', { states }));
    const all = Array.from({ length: 300 }, (_, index) => index + 1);
    for (const bits of all) element.constructor.prepare(bits, sheet({ order: bits }));
    expect(all.map((bits) => ((element.state = bits), +css(element, 'order')))).to.eql(all);
    for (const bits of all) element.constructor.unprepare(bits);
    expect(element.root.adoptedStyleSheets).to.have.length(0);
  });

  itWithGc('direct calls whose undo is dropped do not pile up', async () => {
    const p = mount('<p></p>');
    const before = await heapSize();
    for (let index = 0; index < 30_000; index++) {
      attrs({ title: index })(p);
      style({ order: index })(p);
    }
    expect((await heapSize()) - before).to.be.below(5e5);
  });

  itWithGc('a value that a function leaves elsewhere keeps no removed element', async () => {
    const p = mount('<p></p>');
    const Class = plainClass().prepare({}, () => void classes('x')(p));
    const references = Array.from({ length: 20 }, () => {
      const element = document.body.appendChild(new Class());
      element.remove();
      return new WeakRef(element);
    });
    expect(await survivors(references)).to.have.length(0);
  });
});
