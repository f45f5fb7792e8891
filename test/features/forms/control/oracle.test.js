import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { LitSwitch } from '../../../../bench/lit-switch.js';
import { attributesOf, define } from '../../../helpers.js';
import { BASES, fieldOn, switchOn } from '../switches.js';
import { sent } from '../fields.js';
import { createStage } from '../stage.js';

const text = fc.constantFrom('', 'a', 'on', '<b> & ü');
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const oneOf = fc.constantFrom;

const COMMON = [
  step('property', oneOf('required', 'disabled'), fc.boolean()),
  step('property', oneOf('value', 'name'), text),
  step('attribute', oneOf('required', 'disabled', 'value', 'name'), fc.option(text, { freq: 2 })),
  step('fieldset', fc.boolean()),
  step('reset'),
  step('custom', oneOf('', '', 'No.')),
  step('move', oneOf('.plain', '.wrap', 'legend', '.other', '.outside')),
  step('check'),
];
const listener = oneOf(null, null, 'preventDefault', 'stopPropagation', 'stopImmediatePropagation');
const CHECKBOX = [
  ...COMMON,
  step('property', oneOf('checked', 'defaultChecked'), fc.boolean()),
  step('attribute', oneOf('checked'), oneOf('', null)),
  step('click', listener, oneOf('self', 'ancestor'), fc.boolean()),
  step('click', listener, oneOf('self', 'ancestor'), fc.boolean()),
  step('label', oneOf('.for', '.wrap')),
];
const TEXT = [...COMMON, step('property', oneOf('defaultValue'), text)];

/** One control in a page of its own, with the steps that can be taken and all that can be seen. */
function stage(opening, type, markup) {
  const {
    page,
    el,
    forms,
    events,
    act: common,
  } = createStage(
    (attributes) => `<${opening} ${attributes} ${markup}></${opening.split(' ')[0]}>`,
  );
  const sentByForms = () => forms.map((form) => sent(form));
  for (const heard of ['input', 'change', 'invalid']) {
    const log = ({ bubbles, composed }) =>
      events.push([heard, bubbles, composed, type !== 'text' && el.checked, sentByForms()]);
    page.addEventListener(heard, log, true);
  }

  const act = {
    ...common,
    click(method, where, capture) {
      const listening = new AbortController();
      const options = { capture, signal: listening.signal };
      (where === 'self' ? el : page).addEventListener(
        'click',
        (event) => method && event[method](),
        options,
      );
      el.click();
      events.push(el.checked);
      listening.abort();
      // A cancelled click leaves a native checkbox cut off from its attribute, and ours not.
      if (method === 'preventDefault') el.checked = !!el.checked;
    },
  };
  function view() {
    const { checked, defaultChecked, value, defaultValue, name, required, disabled } = el;
    const { valid, valueMissing, customError } = el.validity;
    const attributes = attributesOf(el);
    for (const own of ['id', 'type', 'tabindex']) delete attributes[own];
    for (const flag of ['checked', 'required', 'disabled']) attributes[flag] = flag in attributes;
    return {
      own: type === 'text' ? defaultValue : [checked, defaultChecked],
      properties: [value, name, required, disabled, el.form?.className, el.labels.length],
      validity: [el.willValidate, valid, valueMissing, customError],
      message: customError ? el.validationMessage : !!el.validationMessage,
      attributes: Object.entries(attributes).sort(),
      sent: sentByForms(),
      events: events.splice(0),
    };
  }
  return { el, act, view, page };
}

function agree(Class, type, steps, settles = false) {
  const markup = fc
    .subarray(['checked', 'required', 'disabled', 'value="v"'])
    .map((all) => all.join(' '));
  const sequence = fc.array(fc.oneof(...steps), { maxLength: 40, size: 'max' });
  async function play(attributes, taken) {
    const pair = [Class.tag, `input type="${type}"`].map((opening) =>
      stage(opening, type, attributes),
    );
    try {
      for (const [name, ...args] of [[], ...taken]) {
        for (const { act } of pair) act[name]?.(...args);
        // Ours are right at once, and Lit's own after its updates.
        if (settles) while (!(await pair[0].el.updateComplete));
        expect(JSON.stringify(pair[0].view())).to.equal(JSON.stringify(pair[1].view()));
      }
    } finally {
      for (const { page } of pair) page.remove();
    }
  }
  const options = { seed: 20261223, numRuns: 120, includeErrorInReport: true };
  return fc.assert(fc.asyncProperty(markup, sequence, play), options);
}

for (const [name, Base] of Object.entries(BASES)) {
  describe(`on ${name}, after each random step`, () => {
    it('a switch is as a checkbox', () => agree(define(switchOn(Base)), 'checkbox', CHECKBOX));
    it('a field is as a text input', () => agree(define(fieldOn(Base)), 'text', TEXT));
  });
}

it("the benchmark's plain Lit switch is as a checkbox too", () =>
  agree(define(LitSwitch), 'checkbox', CHECKBOX, true));
