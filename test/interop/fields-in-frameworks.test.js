import { expect } from '@open-wc/testing';
import { Decorable, FormControl, submitter } from 'decorable';
import * as vue from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { WRAPPERS, rendered } from '../features/forms/fields.js';
import { define, mount, tick } from '../helpers.js';
import { press } from '../input.js';
import * as react from './react.js';

const Button = define(class extends Decorable(FormControl(HTMLElement)) {});
Button.prepare({}, submitter());

for (const [base, wrap] of Object.entries(WRAPPERS)) {
  describe(`a wrapped field with ${base}`, () => {
    const Field = define(wrap('<input>'));

    it("sends to React's form action with its submitter, and is reset after it", async () => {
      const container = mount('<div></div>');
      const { createElement: h } = react;
      const sent = [];
      const action = (data) => sent.push(`${new URLSearchParams(data)}`);
      const controls = [
        h(Field.tag, { name: 'text', defaultValue: 'a' }),
        h(Button.tag, { name: 'intent', value: 'save' }),
      ];
      react.flushSync(() => react.createRoot(container).render(h('form', { action }, ...controls)));
      const form = await rendered(container.firstChild);
      const { field } = form.firstChild;
      const reset = new Promise((resolve) => (form.onreset = resolve));
      field.focus();
      for (const key of ['End', 'b', 'Enter']) await press(key);
      await reset;
      await tick();
      expect([sent, field.value, form.children.length]).to.eql([['text=ab&intent=save'], 'a', 2]);
    });

    it('keeps bad input that React assigns back', async () => {
      const { tag } = define(wrap('<input type="number">'));
      const container = mount('<div></div>');
      const root = react.createRoot(container);
      const onInput = ({ target }) => render(target.value);
      const render = (value) => root.render(react.createElement(tag, { value, onInput }));
      react.flushSync(() => render(''));
      const el = (await rendered(container)).firstChild;
      el.field.focus();
      for (const key of '1e2') await press(key);
      expect(el.value).to.equal('1e2');
    });

    it("follows Vue's v-model in both directions", async () => {
      const container = mount('<div></div>');
      const [text, ticked] = [vue.ref('a'), vue.ref(false)];
      const bind = (tag, directive, model) =>
        vue.withDirectives(
          vue.h(tag, { 'onUpdate:modelValue': (value) => (model.value = value) }),
          [[directive, model.value]],
        );
      const Checkbox = define(wrap('<input type="checkbox">'));
      const render = () => [
        bind(Field.tag, vue.vModelText, text),
        bind(Checkbox.tag, vue.vModelCheckbox, ticked),
      ];
      vue.createApp({ render }).mount(container);
      const [input, box] = [...(await rendered(container)).children].map(({ field }) => field);
      input.focus();
      for (const key of ['Home', 'b', 'c', 'Tab', ' ']) await press(key);
      expect([text.value, ticked.value]).to.eql(['bca', true]);
      [text.value, ticked.value] = ['d', false];
      await vue.nextTick();
      expect([input.value, box.checked]).to.eql(['d', false]);
    });
  });
}
