import { expect } from '@open-wc/testing';
import { attrs, classes, effect, props, style, within } from 'decorable';
import { attributesOf, create, logged, permutations, plainClass } from '../../helpers.js';

/** For each kind of value: its built-in, and how a plain function reads, writes and removes it. */
const KINDS = {
  attrs: {
    builtIn: (title) => attrs({ title }),
    read: (el) => el.getAttribute('title') ?? '',
    write: (el, value) => (value ? el.setAttribute('title', value) : el.removeAttribute('title')),
  },
  style: {
    builtIn: (order) => style({ order }),
    read: (el) => el.style.order,
    write: (el, value) => void (el.style.order = value),
  },
};
const FLAGS = ['a', 'b', 'c'];
const classWith = () => plainClass({ states: FLAGS });

for (const [name, { builtIn, read, write }] of Object.entries(KINDS)) {
  describe(`a plain function beside ${name}`, () => {
    const through = (el, ...states) => states.map((state) => ((el.state = state), read(el)));
    const writing = (value) => (el) => write(el, value);

    it('loses to a built-in that comes after it', () => {
      const el = create(classWith().prepare('a', writing('1'), builtIn('2')));
      expect(through(el, 'a', 'a b', '')).to.eql(['2', '2', '']);
    });

    it('beats a built-in that comes before it', () => {
      const el = create(classWith().prepare('a', builtIn('2'), writing('1')));
      expect(through(el, 'a', 'a b')).to.eql(['1', '1']);
    });

    for (const order of ['before', 'after']) {
      it(`runs ${order} it on every transition, and its undo does not remove the value`, () => {
        const log = [];
        const pair = [logged(log, 'f'), (el) => () => write(el, '')];
        const all = order === 'before' ? [...pair, builtIn('2')] : [builtIn('2'), ...pair];
        const element = create(classWith().prepare('a', ...all));
        expect(through(element, 'a', 'a b', 'a', '')).to.eql(['2', '2', '2', '']);
        expect(log.join(' ')).to.equal('+f -f +f -f +f -f');
      });
    }

    it('sees the values before it in the cascade, and not yet those after it', () => {
      const seen = [];
      const look = (el) => void seen.push(read(el));
      create(classWith().prepare('a', look, builtIn('2'), look)).state = 'a';
      expect(seen).to.eql(['', '2']);
    });

    it("leaves the page's write alone", () => {
      const idle = () => () => {};
      const el = create(classWith().prepare('a', idle, builtIn('2'), idle), 'state="a"');
      write(el, '7');
      expect(through(el, 'a b', 'a', '')).to.eql(['7', '7', '7']);
    });

    it('may reach the host from a match of within', () => {
      const fromMatch = within('i', ({ parentNode }) => write(parentNode, '1'));
      const el = create(classWith().prepare('a', fromMatch, builtIn('2')), '', '<i></i>');
      expect(through(el, 'a', 'a b')).to.eql(['2', '2']);
    });

    const WRITERS = {
      'built-in': builtIn,
      function: (value) => (el) => {
        const before = read(el);
        write(el, value);
        return () => write(el, before);
      },
      wrapped: (value) => (el) => builtIn(value)(el),
    };
    const names = Object.keys(WRITERS);
    const mixes = names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])));
    it('gives a result that does not depend on the path', () => {
      for (const mix of mixes) {
        const Class = classWith();
        FLAGS.forEach((flag, index) => Class.prepare(flag, WRITERS[mix[index]](`${index + 1}`)));
        for (const enter of permutations(FLAGS)) {
          for (const leave of permutations(FLAGS)) {
            const el = create(Class);
            for (const flag of [...enter, ...leave]) {
              el.stateList.toggle(flag);
              const top = FLAGS.indexOf([...el.stateList].at(-1)) + 1;
              expect(read(el), `${mix}: ${enter} ${leave} at ${flag}`).to.equal(`${top || ''}`);
            }
            el.parentNode.remove();
          }
        }
      }
    });
  });
}

describe('props beside other built-ins', () => {
  it('follows the cascade as they start together, and is undone', () => {
    const [first, last] = [props({ title: 'props' }), attrs({ title: 'attrs' })];
    const titles = [
      [first, last],
      [last, first],
    ].map((pair) => create(classWith().prepare('a', ...pair), 'state="a"').title);
    expect(titles).to.eql(['attrs', 'props']);

    const look = [style({ order: 1 }), props({ lang: 'fr' }), classes('on'), effect(() => {})];
    const el = create(classWith().prepare('a', ...look));
    el.state = 'a';
    expect([el.style.order, el.lang, el.className]).to.eql(['1', 'fr', 'on']);
    el.state = '';
    expect(attributesOf(el)).to.eql({});
  });

  it('is undone together with a class name that was added to its className', () => {
    const el = create(classWith().prepare('a', props({ className: 'y' }), classes('x')));
    el.state = 'a';
    expect(el.className).to.equal('y x');
    el.state = '';
    expect(attributesOf(el)).to.eql({});
  });

  it('does not take away the value that starts as it ends', () => {
    const Class = classWith()
      .prepare({ not: 'a' }, props({ title: 'same' }), attrs({ title: 'same' }))
      .prepare('a', attrs({ title: 'same' }));
    const el = create(Class);
    el.state = 'a';
    expect(el.title).to.equal('same');
  });
});
