import { expect } from '@open-wc/testing';
import { attrs, classes, compose, props, sheet, style, within } from 'decorable';
import fc from 'fast-check';
import { attributesOf, css, define, shadowClass, warnings } from '../../helpers.js';

const FLAGS = ['a', 'b', 'c', 'd'];
const EXCLUSIVE = ['c', 'd'];
const RUNS = 250;
const OPERATIONS = 48;

/** Each kind of look: how it is set, how it is seen, and what shows without it. */
const LOOKS = {
  sheet: [(n) => sheet({ order: n }), (el) => css(el, 'order'), '0'],
  longhand: [(n) => style({ marginTop: `${n}px` }), (el) => el.style.marginTop.slice(0, -2), '99'],
  attribute: [(n) => attrs({ 'data-n': n }), (el) => el.dataset.n, undefined],
  property: [(n) => props({ title: `${n}` }), (el) => el.title, ''],
  within: [(n) => within('i', style({ order: n })), (el) => el.root.firstChild.style.order, ''],
};

/** The contract, over lists of names: it shares no code and no bit arithmetic with the library. */
class Model {
  on = [];
  layers = [[], [], []];

  set(names, before = this.on) {
    const rivals = EXCLUSIVE.filter((name) => names.includes(name));
    const winner = rivals.filter((name) => !before.includes(name)).at(-1) ?? rivals.at(-1);
    this.on = FLAGS.filter((name) =>
      rivals.includes(name) ? name === winner : names.includes(name),
    );
  }

  prepare(layer, condition, look) {
    const key = JSON.stringify(condition);
    const entries = this.layers[layer];
    const index = entries.findIndex((entry) => entry.key === key);
    if (look) entries[index < 0 ? entries.length : index] = { key, condition, ...look };
    else if (index >= 0) entries.splice(index, 1);
  }

  get active() {
    const has = (name) => this.on.includes(name);
    const holds = ({ exactly, all, any, not }) =>
      exactly
        ? `${exactly}` === `${this.on}`
        : all.every(has) && !not.some(has) && (!any.length || any.some(has));
    const weight = ({ exactly, all, any, not }) =>
      exactly ? 50 : all.length + not.length + !!any.length;
    return this.layers
      .flatMap((entries) => entries.toSorted((x, y) => weight(x.condition) - weight(y.condition)))
      .filter(({ condition }) => holds(condition));
  }
}

const names = fc.subarray(FLAGS);
const few = fc.subarray(FLAGS, { maxLength: 1 });
const condition = fc.oneof(
  { weight: 1, arbitrary: fc.record({ exactly: names }) },
  {
    weight: 5,
    arbitrary: fc.record({ all: few, any: fc.constantFrom([], [], ['a', 'c']), not: few }),
  },
);
const look = fc.record({
  n: fc.integer({ min: 1, max: 5 }),
  kinds: fc.subarray(Object.keys(LOOKS)),
});
const layer = fc.nat(2);
const operation = fc.oneof(
  fc.tuple(fc.constantFrom('property', 'attribute', 'add', 'remove'), names),
  fc.tuple(fc.constant('prepare'), layer, condition, look),
  fc.tuple(fc.constant('replace'), layer, fc.nat(), fc.option(look)),
  fc.tuple(fc.constantFrom('move', 'toggle'), fc.constantFrom(...FLAGS)),
);

function play(operations) {
  const Base = shadowClass('<i></i>', { states: FLAGS, exclusive: [EXCLUSIVE] });
  const Sub = define(class extends Base {});
  const element = new Sub();
  element.style.marginTop = '99px';
  document.body.append(element);
  const began = attributesOf(element);
  const registries = [Base, Sub, element.decorator];
  const model = new Model();

  const act = {
    property(list) {
      element.state = list;
      model.set(list);
    },
    attribute(list) {
      element.setAttribute('state', list.toReversed().join(', ').toUpperCase());
      model.set(list, []);
      return 'authored';
    },
    add(list) {
      element.stateList.add(...list);
      model.set([...model.on, ...list]);
    },
    remove(list) {
      element.stateList.remove(...list);
      model.set(model.on.filter((name) => !list.includes(name)));
    },
    toggle(name) {
      element.stateList.toggle(name);
      model.set(
        model.on.includes(name) ? model.on.filter((on) => on !== name) : [...model.on, name],
      );
    },
    prepare(index, when, what) {
      const parts = what?.kinds.map((kind) => LOOKS[kind][0](what.n));
      if (what) registries[index].prepare(when, classes(`n${what.n}`), compose(...parts));
      else registries[index].unprepare(when);
      model.prepare(index, when, what);
    },
    replace(index, pick, what) {
      const entries = model.layers[index];
      act.prepare(index, entries[pick % entries.length]?.condition ?? { exactly: [] }, what);
    },
    move: () => (element.isConnected ? element.remove() : document.body.append(element)),
  };

  let text = null;
  try {
    for (const [name, ...args] of operations) {
      const before = `${model.on}`;
      if (act[name](...args) === 'authored') text = args[0].toReversed().join(', ').toUpperCase();
      else if (`${model.on}` !== before) text = model.on.join(' ') || null;

      expect(element.state).to.equal(model.on.reduce((sum, on) => sum + 2 ** FLAGS.indexOf(on), 0));
      expect(element.getAttribute('state')).to.equal(text);
      expect(FLAGS.filter((flag) => element.matches(`:state(${flag})`))).to.eql(model.on);
      const { active } = model;
      expect([...element.classList].sort()).to.eql(
        [...new Set(active.map(({ n }) => `n${n}`))].sort(),
      );
      for (const [kind, [, see, unset]] of Object.entries(LOOKS)) {
        if (kind === 'sheet' && !element.isConnected) continue;
        const winner = active.findLast(({ kinds }) => kinds.includes(kind));
        expect(see(element), kind).to.equal(winner ? `${winner.n}` : unset);
      }
    }

    model.layers.forEach((entries, index) =>
      entries.forEach((entry) => registries[index].unprepare(entry.condition)),
    );
    element.removeAttribute('state');
    expect(attributesOf(element)).to.eql(began);
    expect([element.root.innerHTML, element.root.adoptedStyleSheets.length]).to.eql(['<i></i>', 0]);
  } finally {
    element.remove();
  }
}

describe('against a model', () => {
  it(`agrees after each of ${RUNS * OPERATIONS} random operations`, () => {
    // Some of the random conditions never match, which the library warns of.
    warnings();
    const operations = fc.array(operation, { minLength: OPERATIONS, maxLength: OPERATIONS });
    fc.assert(fc.property(operations, play), {
      seed: 20261221,
      numRuns: RUNS,
      includeErrorInReport: true,
    });
  });
});
