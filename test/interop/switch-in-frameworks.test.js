import { expect } from '@open-wc/testing';
import { classes } from 'decorable';
import * as preact from 'preact';
import * as vue from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { Switch } from '../demo/examples.js';
import { css, define, mount, newTag, openFrame, permutations, stub, tick } from '../helpers.js';
import * as react from './react.js';
import * as svelte from './svelte.js';

const frameworks = {
  React(container) {
    const root = react.createRoot(container);
    return (props) => react.flushSync(() => root.render(react.createElement('x-switch', props)));
  },
  // As a property, Vue would turn an empty state into the number 0. This is `:state.attr`.
  Vue: (container) => (props) => {
    const bound = Object.entries(props).map(([key, value]) => [
      key === 'state' ? '^state' : key,
      value,
    ]);
    vue.render(vue.h('x-switch', Object.fromEntries(bound)), container);
  },
  Preact: (container) => (props) => preact.render(preact.h('x-switch', props), container),
  Svelte(target) {
    const { show } = svelte.mount(svelte.Bound, { target });
    return (...given) => svelte.flushSync(() => show(...given));
  },
};

describe('the switch', () => {
  const STEPS = [
    [{ checked: true, size: 'small', state: 'pressed' }, 'checked size-small pressed'],
    [{ checked: true, size: 'large', state: '' }, 'checked size-large'],
    [{ checked: false, size: 'large', state: 'disabled' }, 'size-large disabled'],
    [{}, 'size-medium'],
  ];
  for (const [name, start] of Object.entries(frameworks)) {
    it(`takes checked, size and state from ${name}, in any order`, () => {
      for (const order of permutations(['checked', 'size', 'state'])) {
        const container = mount('<div></div>');
        const render = start(container);
        for (const [props, expected] of STEPS) {
          render(
            Object.fromEntries(order.filter((key) => key in props).map((key) => [key, props[key]])),
          );
          for (const { stateList } of container.children) {
            expect(stateList.value, `${order}`).to.equal(expected);
          }
        }
      }
    });
  }

  it('takes a state property from Vue as text, an array or a record', () => {
    for (const order of permutations(['checked', 'size', 'state'])) {
      const container = mount('<div></div>');
      for (const [state, flag] of [
        ['pressed', ' pressed'],
        [[], ''],
        [{ pressed: true }, ' pressed'],
        ['normal', ''],
      ]) {
        const props = { checked: true, size: 'small', state };
        vue.render(
          vue.h('x-switch', Object.fromEntries(order.map((key) => [key, props[key]]))),
          container,
        );
        expect(container.firstChild.stateList.value).to.equal(`checked size-small${flag}`);
      }
    }
  });

  it("keeps defaultChecked through the reset of React's form action, as an input does", async () => {
    const container = mount('<div></div>');
    const { createElement: h } = react;
    const sent = [];
    const action = (data) => sent.push([...data.keys()].join());
    const controls = [
      h('x-switch', { name: 'ours', defaultChecked: true }),
      h('input', { name: 'native', type: 'checkbox', defaultChecked: true }),
    ];
    react.flushSync(() => react.createRoot(container).render(h('form', { action }, ...controls)));
    const form = container.firstChild;
    for (const clicks of [true, false]) {
      if (clicks) for (const control of form.children) control.click();
      const reset = new Promise((resolve) => (form.onreset = resolve));
      form.requestSubmit();
      await reset;
      await tick();
    }
    expect([sent, [...form.children].map(({ checked }) => checked)]).to.eql([
      ['', 'ours,native'],
      [true, true],
    ]);
  });

  // React warns of any attribute that it did not render, and `defaults` adds one.
  for (const [when, props] of [
    ['after', {}],
    ['before', { tabIndex: 0 }],
  ]) {
    it(`is hydrated by React with no warning, when it is defined ${when}`, async () => {
      const problems = [];
      stub(console, 'error', (...message) => problems.push(message.join()));
      const tag = newTag();
      const app = react.createElement(tag, {
        checked: true,
        size: 'small',
        state: 'pressed',
        ...props,
      });
      const container = mount(`<div>${react.renderToString(app)}</div>`);
      if (when === 'before') define(class extends Switch {}, tag);
      react.flushSync(() =>
        react.hydrateRoot(container, app, { onRecoverableError: console.error }),
      );
      await tick();
      if (when === 'after') define(class extends Switch {}, tag);
      expect([container.firstChild.stateList.value, problems]).to.eql([
        'checked size-small pressed',
        [],
      ]);
    });
  }

  it("shows each state from Lit's server renderer, with JavaScript off", async () => {
    const page = await openFrame({
      src: '/test/pages/ssr-controls.html',
      sandbox: 'allow-same-origin',
    });
    const flagsOf = (element) =>
      ['checked', 'size-m', 'size-s', 'disabled', 'themed']
        .filter((flag) => css(element, `--${flag}`))
        .join(' ');
    expect([...page.querySelectorAll('x-control')].map(flagsOf)).to.eql([
      'size-m',
      'checked size-m themed',
      'checked size-s themed',
      'size-s',
      'size-m',
      'size-m disabled',
      'size-m',
    ]);
    expect(page.querySelector('x-control').shadowRoot.querySelector('i')).to.equal(null);
    expect(
      [...page.querySelectorAll('x-field')].map((field) => [
        field.getAttribute('value'),
        field.shadowRoot.querySelector('p').textContent,
        css(field, '--value') + css(field, '--icon-side-end'),
      ]),
    ).to.eql([
      ['', 'icon-side-start', ''],
      ['a', 'value icon-side-start', '1'],
      ['"<b>"', 'value long icon-side-end', '11'],
    ]);
  });
});

describe('a built-in', () => {
  it('is a Svelte attachment', () => {
    const container = mount('<div></div>');
    const render = frameworks.Svelte(container);
    const names = [classes('a'), classes('b'), undefined].map(
      (look) => (render({}, look), container.firstElementChild.className),
    );
    expect(names).to.eql(['a', 'b', '']);
  });
});

it("a decorator and its stateList work behind Vue's proxy", () => {
  const element = mount('<x-switch></x-switch>');
  const { value: decorator } = vue.ref(element.decorator);
  decorator.prepare('checked', classes('on')).state = 'pressed';
  decorator.stateList.add('checked');
  expect([element.stateList.value, element.className]).to.eql([
    'checked size-medium pressed',
    'on',
  ]);
});
