import { expect } from '@open-wc/testing';
import { activate } from 'decorable';
import { create, plainClass } from '../../helpers.js';

describe('the disabled flag', () => {
  for (const name of ['disabled', 'Disabled', 'DISABLED']) {
    it(`stops activation if it is spelt ${name}`, () => {
      let count = 0;
      const Button = plainClass({ states: { [name]: 1 } }).prepare(
        {},
        activate(() => count++),
      );
      const button = create(Button);
      button.click();
      button.state = 'disabled';
      button.click();
      expect(count).to.equal(1);
    });
  }
});
