import { expect } from '@open-wc/testing';
import { Decorable, FormControl } from 'decorable';
import { define, mount } from '../../../helpers.js';

describe("a control's reportValidity()", () => {
  it('answers and fires invalid as that of an input does', () => {
    const { tag } = define(class extends Decorable(FormControl(HTMLElement)) {});
    const form = mount(`<form><${tag} tabindex="0"></${tag}><input></form>`);
    const [ours, native] = [...form.children].map((control) => {
      const seen = [];
      control.addEventListener('invalid', (event) => {
        event.preventDefault();
        seen.push(event.type);
      });
      for (const message of ['Wrong', '']) {
        control.setCustomValidity(message);
        seen.push(control.reportValidity());
      }
      return seen;
    });
    expect(ours).to.eql(native);
    expect(ours).to.eql(['invalid', false, true]);
  });
});
