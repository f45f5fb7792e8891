import { expect } from '@open-wc/testing';
import { itIf, mount, tick } from '../helpers.js';
import { click, keyDown, keyUp } from '../input.js';
import './examples.js';

const isWebKit = navigator.vendor.startsWith('Apple');
const isFirefox = navigator.userAgent.includes('Firefox');

const each = (radio) => ['a', 'b', 'c'].map(radio).join('');
const TWINS = {
  switch: ['<x-switch name="n"></x-switch>', '<input type="checkbox" name="n">'],
  'radio group': [
    `<x-radios name="n" value="b">${each((value) => `<x-radio value="${value}"></x-radio>`)}</x-radios>`,
    each(
      (value) => `<input type="radio" name="n" value="${value}" ${value === 'b' ? 'checked' : ''}>`,
    ),
  ],
  rating: [
    '<x-rating name="n" value="3"></x-rating>',
    '<input type="range" name="n" max="5" value="3">',
  ],
};
const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const KEYS = [
  ' ',
  'Enter',
  'Escape',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'Shift+ArrowLeft',
  ...ARROWS,
];

/** Presses keys together, as in `Shift+Tab`. */
async function chord(text) {
  const keys = text.split('+');
  for (const key of keys) await keyDown(key);
  for (const key of keys.reverse()) await keyUp(key);
}

/** Tabs to a control in a new form, presses `keys`, and returns the events and the form's value. */
async function outcome(markup, keys) {
  const form = mount(
    `<form style="position: fixed; top: 0"><input>${markup}<button></button></form>`,
  );
  const events = [];
  for (const type of ['input', 'change']) form.addEventListener(type, () => events.push(type));
  form.onsubmit = () => (events.push('submit'), false);
  await tick();
  form.firstChild.focus();
  await chord('Tab');
  await chord(keys);
  await tick();
  const value = new FormData(form).get('n');
  form.remove();
  return { value, events };
}

for (const [name, [ours, native]] of Object.entries(TWINS)) {
  describe(`a ${name} and its native twin`, () => {
    for (const keys of KEYS) {
      // Of the three engines, only Firefox does not submit on Enter in a range.
      const isComparable = !(isFirefox && name === 'rating' && keys === 'Enter');
      itIf(isComparable)(`do the same for "${keys}"`, async () => {
        expect(await outcome(ours, keys)).to.eql(await outcome(native, keys));
      });
    }

    it('submits on Enter', async () => {
      expect((await outcome(ours, 'Enter')).events).to.eql(['submit']);
    });
  });
}

describe("an arrow with a modifier, which may be the browser's shortcut,", () => {
  const TABS = '<x-tabs><x-tab selected>A</x-tab><x-tab>B</x-tab></x-tabs>';

  // These press Right. Alt+Left would take the browser back, and away from the tests.
  for (const modifier of ['Alt', 'Control', 'Meta']) {
    const keys = `${modifier}+ArrowRight`;

    for (const markup of [TWINS['radio group'][0], TWINS.rating[0], TABS]) {
      it(`is left alone by ${/[\w-]+/.exec(markup)} with ${modifier}`, async () => {
        const control = mount(markup);
        await tick();
        const stop = control.querySelector('[tabindex="0"]') ?? control;
        const { value } = control;
        let arrow;
        control.parentNode.onkeydown = (event) => void (arrow = event);
        stop.focus();
        await chord(keys);
        expect([arrow.key, arrow.defaultPrevented]).to.eql(['ArrowRight', false]);
        expect([control.value, document.activeElement === stop]).to.eql([value, true]);
      });
    }

    // WebKit's own radios take these keys.
    itIf(!isWebKit)(`does as little to native radios with ${modifier}`, async () => {
      const [ours, native] = TWINS['radio group'];
      expect(await outcome(ours, keys)).to.eql(await outcome(native, keys));
    });
  }
});

it('the pointer can set a rating to 0', async () => {
  const rating = mount(TWINS.rating[0]);
  await tick();
  await click(rating.shadowRoot.firstElementChild);
  expect(rating.value).to.equal('0');
});
