import { expect } from '@open-wc/testing';
import { fakeClock } from '../clock.js';
import { mount } from '../helpers.js';
import { click, keyDown, keyUp, press } from '../input.js';
import './examples.js';

const ASKING = ['Really delete?', 0];

function setUp() {
  const clock = fakeClock();
  const el = mount('<x-confirm><button type="button">Delete</button></x-confirm>');
  let confirmed = 0;
  el.parentNode.addEventListener('confirm', () => confirmed++);
  return { clock, el, button: el.firstChild, view: () => [el.textContent, confirmed] };
}

describe('a confirm button', () => {
  for (const [way, activate] of Object.entries({
    pointer: click,
    Enter: (button) => (button.focus(), press('Enter')),
    Space: (button) => (button.focus(), press(' ')),
  })) {
    it(`asks, and then confirms once, by ${way}`, async () => {
      const { clock, button, view } = setUp();
      await activate(button);
      expect(view()).to.eql(ASKING);
      clock.tick(500);
      await activate(button);
      expect(view()).to.eql(['Delete', 1]);
    });
  }

  it('is not confirmed by a double click', async () => {
    const { button, view } = setUp();
    await click(button);
    await click(button);
    expect(view()).to.eql(ASKING);
  });

  it('is not confirmed by holding Enter', async () => {
    const { clock, button, view } = setUp();
    button.focus();
    await keyDown('Enter');
    clock.tick(500);
    await keyDown('Enter');
    await keyUp('Enter');
    expect(view()).to.eql(ASKING);
  });

  it('gives up after three seconds', () => {
    const { clock, button, view } = setUp();
    button.click();
    clock.tick(2999);
    expect(view()).to.eql(ASKING);
    clock.tick(1);
    expect(view()).to.eql(['Delete', 0]);
  });

  it('gives up on Escape, wherever the focus is, and on no other key', async () => {
    const { button, view } = setUp();
    button.click();
    mount('<input>').focus();
    await press('a');
    expect(view()).to.eql(ASKING);
    await press('Escape');
    expect(view()).to.eql(['Delete', 0]);
  });

  it('has its whole three seconds when it asks again', async () => {
    const { clock, button, view } = setUp();
    button.click();
    clock.tick(2000);
    await press('Escape');
    button.click();
    clock.tick(2999);
    expect(view()).to.eql(ASKING);
  });

  it('has no timer and hears no key once it is removed', async () => {
    const { clock, el, button } = setUp();
    button.click();
    el.remove();
    await press('Escape');
    clock.tick(3000);
    expect(el.stateList.value).to.equal('confirming');
  });
});
