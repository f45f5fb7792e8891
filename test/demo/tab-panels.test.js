import { expect } from '@open-wc/testing';
import { errors, mount, tick } from '../helpers.js';
import './examples.js';

describe('tabs', () => {
  it('show the panels of their own shadow root, and none of the document', async () => {
    const outside = mount('<p id="one" hidden></p>');
    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = `
      <x-tabs><x-tab aria-controls="one" selected></x-tab><x-tab aria-controls="two"></x-tab></x-tabs>
      <p id="one" hidden></p><p id="two" hidden></p>`;
    const shown = () => [outside, ...root.querySelectorAll('p')].map(({ hidden }) => !hidden);
    await tick();
    expect(shown()).to.eql([false, true, false]);
    root.querySelector('[aria-controls=two]').click();
    expect(shown()).to.eql([false, false, true]);
  });

  it('need no panel', async () => {
    const messages = errors();
    mount('<x-tabs><x-tab selected></x-tab></x-tabs>');
    await tick();
    expect(messages).to.eql([]);
  });
});
