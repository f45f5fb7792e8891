import { expect } from '@open-wc/testing';
import { css, mount, tick } from '../helpers.js';
import { click, press } from '../input.js';
import './examples.js';

describe('tabs', () => {
  it('are disabled by their list, and keep their own flags', async () => {
    const list = mount(
      '<x-tabs><x-tab selected>A</x-tab><x-tab disabled>B</x-tab><x-tab>C</x-tab></x-tabs>',
    );
    await tick();
    const before = list.innerHTML;
    const states = () => list.tabs.map((tab) => tab.stateList.value);
    list.disabled = true;
    await click(list.tabs[2]);
    expect(states()).to.eql(['selected disabled', 'disabled', 'disabled']);
    expect(list.tabs.map((tab) => tab.disabled)).to.eql([false, true, false]);
    list.disabled = false;
    expect([states(), list.innerHTML]).to.eql([['selected', 'disabled', ''], before]);
    await click(list.tabs[2]);
    expect(states()).to.eql(['', 'disabled', 'selected']);
  });
});

it('the arrows of tabs go the way that they point, in either direction of text', async () => {
  for (const dir of ['ltr', 'rtl']) {
    const list = mount(
      `<x-tabs dir="${dir}"><x-tab>A</x-tab><x-tab selected>B</x-tab><x-tab>C</x-tab></x-tabs>`,
    );
    await tick();
    list.tabs[1].focus();
    const left = () => document.activeElement.getBoundingClientRect().left;
    const before = left();
    await press('ArrowRight');
    expect(left()).to.be.greaterThan(before);
    expect(document.activeElement.selected).to.equal(true);
  }
});

describe('a button with two variants', () => {
  it('keeps each default that is not spoken of', () => {
    const states = ['state="loading"', 'variant="danger"', 'state="loading" variant="danger"'].map(
      (attributes) => mount(`<x-button ${attributes}></x-button>`).stateList.value,
    );
    expect(states).to.eql([
      'loading variant-primary size-medium disabled',
      'variant-danger size-medium',
      'loading variant-danger size-medium disabled',
    ]);
  });

  it('takes no Tab while it is disabled, and submits its form otherwise', async () => {
    const form = mount(`<form>
      <input><x-button disabled>A</x-button><x-button state="disabled">B</x-button>
      <fieldset disabled><x-button>C</x-button></fieldset><x-button>D</x-button>
    </form>`);
    let submits = 0;
    form.onsubmit = (event) => (submits++, event.preventDefault());
    await tick();
    form.firstElementChild.focus();
    await press('Tab');
    await press('Enter');
    expect([document.activeElement.textContent, submits]).to.eql(['D', 1]);
  });

  it('is the default button, sends its value, and submits only if that is its type', async () => {
    const form = mount(`<form><input><input><x-button type="button">A</x-button>
      <x-button name="action" value="save">B</x-button></form>`);
    const actions = [];
    form.onsubmit = ({ submitter }) => (
      actions.push(new FormData(form, submitter).get('action')),
      false
    );
    form.querySelector('x-button').click();
    form.firstElementChild.focus();
    await press('Enter');
    expect(actions).to.eql(['save']);
  });

  it('clicks by pointer, Space and Enter, but not while it is loading', async () => {
    const button = mount('<x-button>Go</x-button>');
    await tick();
    let clicks = 0;
    button.onclick = () => clicks++;
    for (const state of ['', 'loading']) {
      button.state = state;
      await click(button);
      await press(' ');
      await press('Enter');
      expect(clicks).to.equal(3);
    }
    expect(css(button, 'animation-name', '::before')).to.equal('spin');
  });
});
