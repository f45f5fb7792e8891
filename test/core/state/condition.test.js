import { expect } from '@open-wc/testing';
import { classes, decoratorOf, sheet, style } from 'decorable';
import { create, css, define, shadowClass } from '../../helpers.js';

const states = ['a', 'b', 'c'];
const ALL = [0, 1, 2, 3, 4, 5, 6, 7];

describe('conditions', () => {
  const cases = [
    ['a', [1, 3, 5, 7], 'a'],
    [['b', 'a'], [3, 7], 'a and b'],
    [6, [6, 7], 'b and c'],
    ['normal', [0], 'normal'],
    [0, [0], 'normal'],
    ['', [0], 'normal'],
    [{}, ALL, 'always'],
    [{ any: 'a b' }, [1, 2, 3, 5, 6, 7], '(a or b)'],
    [{ not: 'a b' }, [0, 4], 'not a and not b'],
    [{ all: 'a', any: 'b c', not: 'c' }, [3], 'a and (b or c) and not c'],
    [{ all: undefined, not: 'a' }, [0, 2, 4, 6], 'not a'],
    [{ not: 'normal' }, [1, 2, 3, 4, 5, 6, 7], 'not normal'],
    [{ any: ['normal', 'c'] }, [0, 4, 5, 6, 7], '(c or normal)'],
    [{ exactly: 'a c' }, [5], 'exactly a and c'],
    [{ exactly: 0 }, [0], 'normal'],
  ];
  for (const [condition, expected, words] of cases) {
    it(`${JSON.stringify(condition)} holds for ${expected}, in script and in CSS`, () => {
      const Class = shadowClass('', { states }).prepare(
        condition,
        classes('on'),
        sheet({ order: 1 }),
      );
      const element = create(Class);
      const where = (test) => ALL.filter((state) => ((element.state = state), test()));
      expect(where(() => element.classList.contains('on'))).to.eql(expected);
      expect(where(() => css(element, 'order') === '1')).to.eql(expected);
      expect(element.decorator.explain()[0].condition).to.equal(words);
    });
  }

  it('takes every spelling for the same entry', () => {
    const spellings = [
      ['a b', ['b', 'a'], 3, 'B,A', { all: 3 }, { all: 'a', any: 'b', not: [] }],
      ['normal', 0, '', [], { exactly: 0 }, { all: 'normal' }],
      [
        { not: 'a', all: 'b' },
        { all: 2, not: 1 },
      ],
    ];
    const decorator = decoratorOf({}, { states });
    for (const condition of spellings.flat()) decorator.prepare(condition, () => {});
    expect(decorator.explain()).to.have.length(3);
  });

  it('refuses what is no condition', () => {
    const decorator = decoratorOf({}, { states });
    expect(() => decorator.prepare({ none: 'a' })).to.throw(TypeError, '{ none }');
    expect(() => decorator.prepare({ exactly: 'a', not: 'b' })).to.throw(TypeError, 'exactly');
    expect(() => decorator.prepare({ any: 'd' })).to.throw(TypeError, '"d"');
    expect(() => decorator.prepare(undefined)).to.throw(TypeError);
    expect(() => decorator.prepare(8)).to.throw(RangeError);
    expect(decorator.explain()).to.eql([]);
  });
});

for (const look of [style, sheet]) {
  describe(`the cascade of ${look === style ? 'style' : 'sheet'}`, () => {
    const order = (value) => look({ order: value });

    it('goes by specificity, then by order of registration', () => {
      const Class = shadowClass('', { states })
        .prepare({ exactly: 'a' }, order(1))
        .prepare({ all: 'a', not: 'c' }, order(2))
        .prepare('c', order(3))
        .prepare({ any: 'a b' }, order(4))
        .prepare({}, order(5));
      const element = create(Class);
      const orders = ALL.map((state) => ((element.state = state), +css(element, 'order')));
      expect(orders).to.eql([5, 1, 4, 2, 3, 4, 4, 4]);
    });

    it('keeps a replaced entry in its place', () => {
      const Class = shadowClass('', { states }).prepare('a', order(1)).prepare('b', order(2));
      const element = create(Class, 'state="a b"');
      Class.prepare(1, order(3));
      expect(css(element, 'order')).to.equal('2');
      element.state = 'a';
      expect(css(element, 'order')).to.equal('3');
    });

    it('goes by layer first', () => {
      const Base = shadowClass('', { states });
      const Sub = define(class extends Base {});
      const element = create(Sub, 'state="a b"');
      element.decorator.prepare({}, order(3));
      Sub.prepare('a', order(2));
      Base.prepare({ exactly: 'a b' }, order(1));
      expect(css(element, 'order')).to.equal('3');
      element.decorator.unprepare({});
      expect(css(element, 'order')).to.equal('2');
      expect(css(create(Base, 'state="a"'), 'order')).to.equal('0');
      Sub.unprepare('a');
      expect(css(element, 'order')).to.equal('1');
    });
  });
}
