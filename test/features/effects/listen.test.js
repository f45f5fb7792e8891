import { expect } from '@open-wc/testing';
import { listen } from 'decorable';
import { create, mount, plainClass } from '../../helpers.js';

describe('listen', () => {
  it('passes its options, and is not added again by other transitions', () => {
    let clicks = 0;
    const element = create(
      plainClass().prepare(
        'selected',
        listen('click', () => clicks++, { once: true }),
      ),
    );
    for (const state of ['selected', 'selected favorite']) {
      element.state = state;
      element.click();
    }
    expect(clicks).to.equal(1);
  });

  it('stops while the element is disconnected', () => {
    let clicks = 0;
    const element = create(
      plainClass().prepare(
        {},
        listen('click', () => clicks++),
      ),
    );
    element.remove();
    element.click();
    mount(element).click();
    expect(clicks).to.equal(1);
  });

  it('refuses a handler that is no function', () => {
    expect(() => listen('click')).to.throw(TypeError, '"click"');
  });
});
