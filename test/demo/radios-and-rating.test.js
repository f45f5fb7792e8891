import { expect } from '@open-wc/testing';
import { itIf, mount, tick } from '../helpers.js';
import { accessible, click, itInChromium, press } from '../input.js';
import './examples.js';

const VALUES = ['a', 'b', 'c', 'd'];
const attributesFor = (value) => `value="${value}" ${value === 'b' ? 'disabled' : ''}`;
const GROUPS = [
  `<x-radios name="n" required>${VALUES.map((value) => `<x-radio ${attributesFor(value)}>${value}</x-radio>`).join('')}</x-radios>`,
  VALUES.map((value) => `<input type="radio" name="n" required ${attributesFor(value)}>`).join(''),
];

/** Takes the same steps with our control and its native twin, and expects to see the same. */
async function expectAlike(pair, dir, steps) {
  const logs = [];
  for (const markup of pair) {
    const form = mount(
      `<form dir="${dir}" style="position: fixed; top: 0"><input class="before"><fieldset>${markup}</fieldset><input class="after"></form>`,
    );
    const log = [];
    for (const type of ['input', 'change']) form.addEventListener(type, () => log.push(type));
    await tick();
    form.firstChild.focus();
    for (const step of steps) {
      await (typeof step === 'string' ? press(step) : step(form));
      await tick();
      const { className, value } = document.activeElement;
      const checked = [...form.querySelectorAll('*')].filter((each) => each.checked);
      log.push([
        new FormData(form).get('n'),
        form.checkValidity(),
        className || value,
        checked.length,
      ]);
    }
    logs.push(log);
    form.remove();
  }
  expect(JSON.stringify(logs[0])).to.equal(JSON.stringify(logs[1]));
}

const disable = (form) => {
  form.firstChild.focus();
  form.querySelector('fieldset').disabled = true;
};

describe('a radio group', () => {
  it('is as native radios are, under real keys and clicks', () =>
    expectAlike(GROUPS, 'ltr', [
      ...['Tab', ' ', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'Tab'],
      (form) => form.firstChild.focus(),
      'Tab',
      (form) => click(form.querySelector('[value=d]')).then(() => form.firstChild.focus()),
      (form) => form.reset(),
      (form) => form.reportValidity(),
      disable,
      'Tab',
    ]));

  it('goes round, and the way that an arrow points from right to left', async () => {
    const group = mount(`<div dir="rtl">${GROUPS[0]}</div>`).firstChild;
    await tick();
    group.firstChild.focus();
    const seen = [];
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight']) {
      await press(key);
      seen.push(group.value);
    }
    expect(seen).to.eql(['c', 'd', 'a', 'd']);
  });

  it('checks a radio that comes later, or whose value changes', async () => {
    const group = mount('<x-radios value="b"><x-radio value="a"></x-radio></x-radios>');
    const view = async () => (
      await tick(),
      [...group.children].map((each) => `${each.checked} ${each.tabIndex}`)
    );
    group.insertAdjacentHTML('beforeend', '<x-radio value="b"></x-radio>');
    expect(await view()).to.eql(['false -1', 'true 0']);
    group.lastChild.value = 'c';
    expect(await view()).to.eql(['false 0', 'false -1']);
  });
});

describe('a rating', () => {
  const PAIR = [
    '<x-rating name="n" value="3"></x-rating>',
    '<input type="range" name="n" max="5" value="3">',
  ];
  // From right to left, the arrows of WebKit's own range run backwards.
  for (const dir of ['ltr', 'rtl']) {
    itIf(dir === 'ltr' || !navigator.vendor.startsWith('Apple'))(
      `is as a range input is, under real keys, ${dir}`,
      () =>
        expectAlike(PAIR, dir, [
          ...[
            'Tab',
            'ArrowRight',
            'ArrowLeft',
            'ArrowLeft',
            'ArrowUp',
            'End',
            'End',
            'ArrowDown',
            'Home',
          ],
          (form) => form.reset(),
          disable,
          'Tab',
        ]),
    );
  }

  it('takes the star that is clicked', async () => {
    const rating = mount(PAIR[0]);
    await tick();
    await click(rating.shadowRoot.children[2]);
    expect([rating.value, rating.shadowRoot.textContent]).to.eql(['2', '×★★☆☆☆']);
  });

  itInChromium('has its value in the accessibility tree', async () => {
    mount(PAIR[0]).value = '4';
    await tick();
    expect((await accessible('slider'))[0]).to.include({ value: 4, valuemax: 5 });
  });
});
