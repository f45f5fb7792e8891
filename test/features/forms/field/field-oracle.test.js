import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { define } from '../../../helpers.js';
import { WRAPPERS, rendered, sent } from '../fields.js';
import { createStage } from '../stage.js';

const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const oneOf = fc.constantFrom;
const text = oneOf('', 'a', 'b', '7', '250', ' a@b.c ', 'x\r\ny', '<b> & ü');

const COMMON = [
  step('property', oneOf('required', 'disabled'), fc.boolean()),
  step('property', oneOf('value', 'name'), text),
  step('attribute', oneOf('required', 'disabled', 'name'), fc.option(text, { freq: 2 })),
  step('fieldset', fc.boolean()),
  step('reset'),
  step('custom', oneOf('', '', 'No.')),
  step('move', oneOf('.plain', '.wrap', 'legend', '.other', '.outside')),
  step('connect', fc.boolean()),
  step('check'),
];
const SELECT = [...COMMON, step('edit', oneOf('a', 'b'))];
const DEFAULTED = [...COMMON, step('edit', text), step('property', oneOf('defaultValue'), text)];
const INPUT = [...DEFAULTED, step('attribute', oneOf('value'), fc.option(text, { freq: 2 }))];
const CHECKBOX = [
  ...COMMON,
  step('property', oneOf('checked', 'defaultChecked'), fc.boolean()),
  step('click'),
  step('label', oneOf('.for', '.wrap')),
];

const FIELDS = {
  '<input pattern="[0-9]+">': INPUT,
  '<input type="email">': INPUT,
  '<input type="number" max="100">': INPUT,
  '<input type="range">': INPUT,
  '<input type="checkbox">': CHECKBOX,
  '<textarea></textarea>': DEFAULTED,
  '<select><option>a<option selected>b<option disabled>7</select>': SELECT,
  '<select><option value="">None<option>a<option>b</select>': SELECT,
};

/** One control in a page of its own, with the steps that can be taken and all that can be seen. */
function stage(markup) {
  const {
    page,
    el,
    forms,
    events,
    act: common,
  } = createStage((attributes) => markup.replace('>', ` ${attributes}>`));
  const field = () => el.field ?? el;
  const state = () => [el.value, !!el.checked, forms.map((form) => sent(form))];
  for (const type of ['input', 'change', 'invalid']) {
    const log = ({ target, composed }) => events.push([type, target === el, composed, state()]);
    page.addEventListener(type, log, true);
  }

  const act = {
    ...common,
    connect: (on) => (on ? document.body.append(page) : page.remove()),
    // Engines differ in what a click does outside the document.
    click: () => page.isConnected && el.click(),
    label: (selector) => page.isConnected && common.label(selector),
    edit(value) {
      if (!page.isConnected) return;
      field().value = value;
      field().dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      field().dispatchEvent(new Event('change', { bubbles: true }));
    },
  };
  function view() {
    const flags = [];
    for (const flag in el.validity) if (el.validity[flag]) flags.push(flag);
    return JSON.stringify({
      state: state(),
      field: [field().value, !!field().checked, field().matches(':disabled')],
      validity: [el.willValidate, el.willValidate && [flags, el.validationMessage]],
      events: events.splice(0),
    });
  }
  return { act, view, page };
}

for (const [base, wrap] of Object.entries(WRAPPERS)) {
  describe(`with ${base}, after each random step`, () => {
    for (const [markup, steps] of Object.entries(FIELDS)) {
      it(`a control is as its ${markup}`, () => {
        const { tag } = define(wrap(markup));
        async function play(taken) {
          const [ours, native] = [`<${tag}></${tag}>`, markup].map(stage);
          try {
            for (const [name, ...args] of [[], ...taken]) {
              for (const { act } of [ours, native]) act[name]?.(...args);
              // Only a constraint has to wait for a render.
              if (!name || args[0] === 'required') await rendered(ours.page);
              expect(ours.view()).to.equal(native.view());
            }
          } finally {
            for (const { page } of [ours, native]) page.remove();
          }
        }
        const sequence = fc.array(fc.oneof(...steps), { maxLength: 30, size: 'max' });
        const options = { seed: 20261224, numRuns: 60, includeErrorInReport: true };
        return fc.assert(fc.asyncProperty(sequence, play), options);
      });
    }
  });
}
