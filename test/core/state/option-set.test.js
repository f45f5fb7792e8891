import { expect } from '@open-wc/testing';
import { contains, optionSet, toBits, toNames } from 'decorable';

const flags = (count) => Array.from({ length: count }, (_, index) => `f${index}`);

describe('optionSet', () => {
  it('numbers a list of names, in a frozen record', () => {
    const set = optionSet(['a', 'b', 'c']);
    expect(set).to.eql({ a: 1, b: 2, c: 4 });
    expect(Object.isFrozen(set)).to.equal(true);
  });

  it('takes explicit bits, composites, aliases and names for zero', () => {
    const set = optionSet({ none: 0, b: 8, a: 1, both: 9, alias: 8 });
    expect(toBits(set, 'both none')).to.equal(9);
    expect(toNames(set, 9)).to.eql(['a', 'b']);
  });

  it('takes a numeric enum', () => {
    expect(optionSet({ 0: 'None', 1: 'A', 2: 'B', None: 0, A: 1, B: 2 })).to.eql({
      None: 0,
      A: 1,
      B: 2,
    });
  });

  it('holds 31 flags, and names the 32nd', () => {
    expect(toNames(optionSet(flags(31)), 2 ** 31 - 1)).to.eql(flags(31));
    expect(() => optionSet(flags(32))).to.throw(RangeError, /"f31".*31 flags/);
  });

  it('treats the names of object members as ordinary', () => {
    const names = ['constructor', 'length', 'name', 'empty', '__proto__', 'toString'];
    const set = optionSet(names);
    expect(toNames(set, toBits(set, names))).to.eql(names);
    expect(toBits(set, { length: true })).to.equal(2);
  });

  for (const name of ['', '1st', '-1', 'a b', 'a,b', 'a.b', 'a\u00a0b', 'a)']) {
    it(`refuses the name ${JSON.stringify(name)}`, () => {
      expect(() => optionSet([name])).to.throw(TypeError, `"${name}" is not a CSS identifier`);
    });
  }

  it('refuses names that are equal but for case', () => {
    expect(() => optionSet(['open', 'Open'])).to.throw(TypeError, '"Open" is declared twice');
    expect(() => optionSet(['open', 'open'])).to.throw(TypeError, '"open" is declared twice');
  });

  for (const bits of [-1, 1.5, NaN, 6, '2', 'b', undefined]) {
    it(`refuses the bits ${typeof bits} ${bits}`, () => {
      expect(() => optionSet({ a: 1, b: bits })).to.throw(RangeError, '"b"');
    });
  }

  it('refuses what is neither a list nor a record', () => {
    for (const states of ['a b', null, new Set(['a'])]) {
      expect(() => optionSet(states)).to.throw(TypeError, 'array of names');
    }
  });
});

describe('state input', () => {
  const set = optionSet(['a', 'b', 'c']);
  const cases = [
    [5, 5],
    [-0, 0],
    ['', 0],
    ['normal', 0],
    ['A, c', 5],
    ['a|b\n\tc', 7],
    [' 6 ', 6],
    ['1,4', 5],
    [['a', false, null, undefined, 0, '', 4, ['b']], 7],
    [new Set(['b']), 2],
    [{ a: true, b: false, c: 1 }, 5],
    [null, 0],
    [undefined, 0],
    [false, 0],
  ];
  for (const [input, bits] of cases) {
    it(`reads ${JSON.stringify(input)} as ${bits}`, () => {
      expect(Object.is(toBits(set, input), bits)).to.equal(true);
    });
  }

  it('lets a set declare normal', () => {
    expect(toBits(optionSet({ normal: 1, on: 2 }), 'normal')).to.equal(1);
  });

  it('throws on an unknown name, and lists the known ones', () => {
    for (const input of ['d', ['a', 'd'], { d: true }, { d: false }]) {
      expect(() => toBits(set, input)).to.throw(TypeError, /"d".*a, b, c/);
    }
    expect(() => toBits(set, 'constructor')).to.throw(TypeError);
  });

  it('throws a RangeError on a bad number or overlong text', () => {
    for (const input of [-1, 1.5, NaN, 8, 2 ** 32 + 1, Infinity, '8', '-1', '1.5', [8]]) {
      expect(() => toBits(set, input), String(input)).to.throw(RangeError);
    }
    expect(() => toNames(set, 8)).to.throw(RangeError);
    expect(toBits(set, 'a'.padEnd(4096))).to.equal(1);
    expect(() => toBits(set, 'a'.padEnd(4097))).to.throw(RangeError, '4096');
  });

  it('throws on what is no state at all', () => {
    for (const input of [true, Symbol('a'), () => 'a', 1n, Promise.resolve('a'), new Date()]) {
      expect(() => toBits(set, input)).to.throw(TypeError, 'Bad state');
    }
  });
});

describe('contains', () => {
  it('asks whether all of the flags are on', () => {
    expect([contains(5, 4), contains(5, 5), contains(5, 6), contains(5, 0)]).to.eql([
      true,
      true,
      false,
      true,
    ]);
  });
});
