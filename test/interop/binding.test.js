import { expect } from '@open-wc/testing';
import { createApp, nextTick, ref } from 'vue/dist/vue.esm-browser.prod.js';
import { Switch } from '../demo/examples.js';
import { afterTest, define, mount, tick } from '../helpers.js';
import { click, press } from '../input.js';
import { mountRoot } from './react-root.js';
import { createElement as h } from './react.js';

describe("Vue's v-model", () => {
  function bind(template) {
    const container = mount('<div></div>');
    const on = ref(true);
    const app = createApp({ template, setup: () => ({ on }) });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
    app.mount(container);
    afterTest(() => app.unmount());
    return [container.firstChild, on];
  }

  it('binds checked both ways, with type="checkbox" in the template', async () => {
    const [control, on] = bind('<x-switch type="checkbox" v-model="on"></x-switch>');
    expect(control.checked).to.equal(true);
    control.click();
    await nextTick();
    expect([control.checked, on.value]).to.eql([false, false]);
    on.value = true;
    await nextTick();
    expect(control.checked).to.equal(true);
  });

  it('binds value without it, even if the element has a type', () => {
    const { tag } = define(
      class extends Switch {
        type = 'checkbox';
      },
    );
    const [control, on] = bind(`<${tag} v-model="on"></${tag}>`);
    expect([control.checked, control.value]).to.eql([false, 'true']);
    control.click();
    expect(on.value).to.equal('true');
  });
});

describe('a change that React refuses', () => {
  it('is reverted on an input, but not on a custom element', async () => {
    const [container, render] = mountRoot();
    const refusing = { checked: false, onChange() {} };
    const tree = () =>
      h('p', {}, h('input', { type: 'checkbox', ...refusing }), h('x-switch', refusing));
    render(tree());
    const controls = [...container.firstChild.children];
    for (const control of controls) control.click();
    await tick();
    render(tree());
    expect(controls.map(({ checked }) => checked)).to.eql([false, true]);
  });

  const ACTIONS = {
    'a click': (control) => click(control),
    'a click on the label': (control) => click(control.previousSibling),
    Space: (control) => (control.focus(), press(' ')),
  };
  for (const [name, act] of Object.entries(ACTIONS)) {
    it(`is prevented by cancelling the click, for ${name}`, async () => {
      const [container, render] = mountRoot();
      let on = false;
      let locked = true;
      function update() {
        const control = h('x-switch', {
          checked: on,
          onClick: (event) => locked && event.preventDefault(),
          onChange: (event) => ((on = event.target.checked), update()),
        });
        render(h('label', {}, h('span', {}, 'Wi-Fi'), control));
      }
      update();
      const control = container.querySelector('x-switch');
      await control.updateComplete;
      await act(control);
      expect([control.checked, on]).to.eql([false, false]);
      locked = false;
      await act(control);
      expect([control.checked, on]).to.eql([true, true]);
    });
  }
});
