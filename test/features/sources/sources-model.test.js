import { expect } from '@open-wc/testing';
import { Decorable, attribute, classes, disabled, flags, sheet } from 'decorable';
import fc from 'fast-check';
import { css, define, mount } from '../../helpers.js';

const SIZES = ['size-m', 'size-s', 'size-l'];
const GROUPS = [SIZES, ['idle', 'loading']];
const FLAGS = ['idle', 'loading', 'checked', 'required', ...SIZES, 'disabled', 'narrow'];

class Control extends Decorable(HTMLElement, {
  states: ['idle', 'loading'],
  exclusive: [['idle', 'loading']],
  sources: {
    checked: attribute({ reflect: false }),
    required: attribute(),
    size: attribute(['m', 's', 'l']),
    disabled: disabled(),
    narrow: (element, set) => void (element.setNarrow = set),
  },
}) {
  static formAssociated = true;
  root = this.attachShadow({ mode: 'open' });
}
for (const flag of FLAGS) {
  Control.prepare({ all: flag, any: FLAGS }, classes(flag), sheet({ [`--${flag}`]: 1 }));
}
define(Control)
  .prepare('loading', flags('disabled'))
  .prepare('narrow', flags('size-s'))
  .prepare('disabled', flags('required'));

const groupOf = (name) => GROUPS.find((group) => group.includes(name)) ?? [name];
const over = (lower, upper) => [
  ...lower.filter((name) => !upper.some((each) => groupOf(name).includes(each))),
  ...upper,
];
const sorted = (names) => FLAGS.filter((name) => names.includes(name));
const bitsOf = (names) => sorted(names).reduce((sum, name) => sum + 2 ** FLAGS.indexOf(name), 0);

const IMPLIED = { loading: 'disabled', narrow: 'size-s', disabled: 'required' };
const impliedBy = (names) => names.flatMap((name) => IMPLIED[name] ?? []);

/** The contract, over lists of names. */
class Model {
  attributes = { checked: false, required: false, disabled: false, size: 'size-m' };
  dirty = undefined;
  own = [];
  held = [];
  fieldset = false;
  narrow = false;

  get byPage() {
    const { size, ...booleans } = {
      ...this.attributes,
      checked: this.dirty ?? this.attributes.checked,
    };
    return over([size, ...Object.keys(booleans).filter((name) => booleans[name])], this.own);
  }

  get inputs() {
    const sourced = [...(this.fieldset ? ['disabled'] : []), ...(this.narrow ? ['narrow'] : [])];
    return this.held.reduce((sum, name) => over(sum, [name]), [...sourced, ...this.byPage]);
  }

  get on() {
    return sorted(over(this.inputs, impliedBy(this.inputs)));
  }

  /** As a method of `stateList` does. */
  turn(name, on) {
    if (SIZES.includes(name)) {
      if (!on && !this.byPage.includes(name)) return;
      this.attributes.size = on ? name : 'size-m';
    } else if (name === 'checked') this.dirty = on;
    else if (name in this.attributes) this.attributes[name] = on;
    else {
      return void (this.own = on
        ? over(this.own, [name])
        : this.own.filter((each) => each !== name));
    }
    this.own = this.own.filter((each) => !groupOf(name).includes(each));
  }
}

const flag = fc.constantFrom(...FLAGS);
const sourced = fc.constantFrom('checked', 'required', 'disabled', ...SIZES);
const operation = fc.oneof(
  fc.tuple(fc.constantFrom('attribute', 'property'), sourced, fc.boolean()),
  fc.tuple(fc.constantFrom('list', 'number', 'hold'), flag, fc.boolean()),
  fc.tuple(fc.constantFrom('text', 'markup'), fc.array(flag, { maxLength: 3 })),
  fc.tuple(fc.constantFrom('fieldset', 'narrow', 'reset'), fc.boolean()),
);

function play(operations) {
  const form = mount(`<form><fieldset><${Control.tag}></${Control.tag}></fieldset></form>`);
  const element = form.querySelector(Control.tag);
  const model = new Model();
  const releases = [];
  let events = 0;
  element.addEventListener('statechange', () => events++);
  const ownFrom = (names) => (model.own = names.reduce((own, name) => over(own, [name]), []));

  const act = {
    attribute(name, on) {
      if (SIZES.includes(name)) {
        element.setAttribute('size', (model.attributes.size = name).at(-1).toUpperCase());
      } else element.toggleAttribute(name, (model.attributes[name] = on));
    },
    property(name, on) {
      if (SIZES.includes(name)) element.size = name.at(-1);
      else element[name] = on;
      model.turn(name, on || SIZES.includes(name));
    },
    list(name, on) {
      element.stateList.toggle(name, on);
      model.turn(name, on);
    },
    number(name, on) {
      const inNumber = (each) => on || each !== name;
      const kept = model.inputs.filter(inNumber);
      const onlyImplied = model.on.filter((each) => inNumber(each) && !kept.includes(each));
      if (model.on.includes(name) !== on) model.turn(name, on);
      const stillImplied = impliedBy([...kept, ...model.inputs]);
      for (const each of onlyImplied) if (!stillImplied.includes(each)) model.turn(each, true);
      element.state = on ? element.state | bitsOf([name]) : element.state & ~bitsOf([name]);
    },
    hold(name, on) {
      if (on) model.held.push(name);
      else model.held.shift();
      if (on) releases.push(flags(name)(element));
      else releases.shift()?.();
    },
    text: (names) => (element.state = ownFrom(names)),
    markup: (names) => element.setAttribute('state', ownFrom(names).join(' ')),
    fieldset: (on) => (form.firstChild.disabled = model.fieldset = on),
    narrow: (on) => element.setNarrow((model.narrow = on)),
    reset() {
      form.reset();
      model.dirty = undefined;
      model.own = model.own.filter((name) => name !== 'checked');
    },
  };

  for (const [name, ...args] of operations) {
    const before = `${model.on}`;
    events = 0;
    act[name](...args);
    const { on, byPage } = model;
    expect({
      state: element.state,
      list: [...element.stateList],
      custom: FLAGS.filter((each) => element.matches(`:state(${each})`)),
      classes: sorted([...element.classList]),
      sheet: FLAGS.filter((each) => css(element, `--${each}`)),
      own: sorted(element.getAttribute('state')?.split(' ') ?? []),
      properties: [element.checked, element.required, element.disabled, `size-${element.size}`],
      events,
    }).to.eql({
      state: bitsOf(on),
      list: on,
      custom: on,
      classes: on,
      sheet: on,
      own: sorted(model.own),
      properties: [
        ...['checked', 'required', 'disabled'].map((each) => byPage.includes(each)),
        SIZES.find((each) => byPage.includes(each)),
      ],
      events: +(before !== `${on}`),
    });
  }
  form.remove();
}

describe('sources and flags, against a model', () => {
  it('agree in every view after each random operation', () => {
    const property = fc.property(
      fc.array(operation, { minLength: 0, maxLength: 80, size: 'max' }),
      play,
    );
    fc.assert(property, { seed: 20261221, numRuns: 150, includeErrorInReport: true });
  });
});
