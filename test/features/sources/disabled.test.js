import { expect } from '@open-wc/testing';
import { Decorable, FormControl, disabled } from 'decorable';
import { define, mount } from '../../helpers.js';

describe('disabled()', () => {
  for (const property of ['disabled', 'state', 'validity']) {
    it(`stays on in a disabled fieldset, though a callback reads ${property} first`, () => {
      const sources = { disabled: disabled() };
      class Reader extends Decorable(FormControl(HTMLElement), { sources }) {
        attributeChangedCallback(...change) {
          this.seen = this[property];
          super.attributeChangedCallback(...change);
        }
      }
      const { tag } = define(Reader);
      const fieldset = mount(`<fieldset><${tag} disabled></${tag}></fieldset>`);
      const element = fieldset.firstChild;
      const view = () => [element.matches(':disabled'), element.stateList.contains('disabled')];
      fieldset.disabled = true;
      element.removeAttribute('disabled');
      expect(view()).to.eql([true, true]);
      element.setAttribute('disabled', '');
      fieldset.disabled = false;
      element.removeAttribute('disabled');
      expect(view()).to.eql([false, false]);
    });
  }
});
