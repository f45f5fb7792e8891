import { expect } from '@open-wc/testing';
import { attrs, classes, defaults, enforce, style } from 'decorable';
import { PREPARE_ORDERS, mount, plainClass, tick } from '../helpers.js';
import { click } from '../input.js';
import { Idiomorph, morphdom } from './morph.js';
import * as react from './react.js';

describe('enforce', () => {
  for (const [name, morph] of Object.entries({ idiomorph: Idiomorph.morph, morphdom })) {
    it(`keeps a disabled card from taking clicks after ${name}`, async () => {
      const { tag } = plainClass().prepare(
        'disabled',
        enforce(attrs({ inert: true })),
        style({ order: 1 }),
      );
      const markup = `<div><${tag} state="disabled"><button>Buy</button></${tag}></div>`;
      const page = mount(markup);
      let clicks = 0;
      page.firstChild.onclick = () => clicks++;
      morph(page, markup);
      await click(page.querySelector('button'));
      expect([clicks, page.firstChild.style.order]).to.eql([0, '']);
      page.firstChild.state = 0;
      await click(page.querySelector('button'));
      expect(clicks).to.equal(1);
    });
  }

  it("outlasts React's className", async () => {
    const { tag } = plainClass().prepare('selected', enforce(classes('on')));
    const container = mount('<div></div>');
    const root = react.createRoot(container);
    const seen = [];
    for (const [state, className] of [
      [4, 'a'],
      [4, 'b'],
      [0, 'b'],
    ]) {
      await react.flushSync(() => root.render(react.createElement(tag, { state, className })));
      seen.push(container.firstChild.className);
    }
    expect(seen).to.eql(['a on', 'b on', 'b']);
  });
});

describe('a tabindex that a morph strips', () => {
  for (const [name, morph] of Object.entries({ idiomorph: Idiomorph.morph, morphdom })) {
    for (const [classWith, look] of [
      [PREPARE_ORDERS.before, defaults({ tabindex: 0 })],
      [PREPARE_ORDERS.after, defaults({ tabindex: 0 })],
      [PREPARE_ORDERS.after, enforce(attrs({ tabindex: 0 }))],
    ]) {
      it(`comes back after ${name} with the focus, unless that has moved on`, async () => {
        const { tag } = classWith((each) => each.prepare({}, look));
        const markup = `<div><${tag}>Control</${tag}><button></button></div>`;
        const page = mount(markup);
        const [control, button] = page.children;
        const focused = [];
        for (const [before, after] of [
          [],
          [undefined, () => button.focus()],
          [() => control.blur()],
        ]) {
          control.focus();
          before?.();
          morph(page, markup);
          after?.();
          await tick();
          focused.push(document.activeElement.localName);
        }
        expect([focused, control.tabIndex]).to.eql([[tag, 'button', 'body'], 0]);
      });
    }
  }
});
