import { expect } from '@open-wc/testing';
import { mount } from '../helpers.js';
import './examples.js';

const PAIR = [
  '<x-rating name="n" value="3"></x-rating>',
  '<input type="range" name="n" min="0" max="5">',
];

const WAYS = {
  property: (control, value) => (control.value = value),
  attribute: (control, value) => control.setAttribute('value', value),
  reset(control, value) {
    control.value = '1';
    control.defaultValue = value;
    control.form.reset();
  },
};

describe("a rating's value", () => {
  for (const [way, set] of Object.entries(WAYS)) {
    it(`is clamped and rounded as a range input's is, when set by ${way}`, () => {
      const [ours, native] = PAIR.map((markup) =>
        [9, '9', '-2', '2.5', '2.4'].map((value) => {
          const form = mount(`<form>${markup}</form>`);
          set(form.firstChild, value);
          return [form.firstChild.value, new FormData(form).get('n')];
        }),
      );
      expect(ours).to.eql(native);
    });
  }

  it('is no stars when it is not a number, and leaves the attribute as written', () => {
    const rating = mount('<x-rating value="many"></x-rating>');
    expect([rating.value, rating.defaultValue]).to.eql(['0', 'many']);
  });
});
