import { expect } from '@open-wc/testing';
import { define, itIf, mount, stub, tick } from '../../../helpers.js';
import { click, moveTo, pointerDown, pointerUp, press } from '../../../input.js';
import { WRAPPERS, rendered } from '../fields.js';
import { comparerFor, formWith, type } from './set-up.js';

const LABELLED = '<label for="c">Text</label>$';
const isFocused = (field) => field.getRootNode().activeElement === field;

for (const [base, wrap] of Object.entries(WRAPPERS)) {
  describe(`with ${base}, a click on the label`, () => {
    const expectAsNative = comparerFor(wrap);

    for (const markup of ['<input>', '<input type="email">', '<textarea></textarea>']) {
      async function typeAround({ form, field }) {
        field.focus();
        await type('ab');
        field.blur();
        await click(form.querySelector('label'));
        await press('c');
      }

      it(`keeps the text of ${markup}`, async () => {
        const { form, el } = await formWith(wrap(markup), '', LABELLED);
        await typeAround({ form, field: el.field });
        expect(el.value).to.equal('abc');
      });

      // Firefox selects the text of a native input.
      itIf(!navigator.userAgent.includes('Firefox'))(`is as on a native ${markup}`, () =>
        expectAsNative(markup, LABELLED, typeAround),
      );
    }

    it('from script focuses the field, and not a button before it', async () => {
      const { form, el } = await formWith(wrap('<button></button><input>'), '', LABELLED);
      form.querySelector('label').click();
      expect(isFocused(el.field)).to.equal(true);
    });

    it('focuses nothing if it is cancelled, or is on a link in the label', async () => {
      const markup = '<label for="c"><b>Text</b> <a href="javascript:">Link</a></label>$';
      const log = await expectAsNative('<input>', markup, async ({ form, field, log }) => {
        await click(form.querySelector('a'));
        log.push(isFocused(field));
        form.onclick = () => false;
        await click(form.querySelector('b'));
        log.push(isFocused(field));
      });
      expect(log.slice(0, 2)).to.eql([false, false]);
    });

    it("lets a drag select the label's text", async () => {
      const markup = '<label for="c"><b>One</b> two <i>three</i></label>$';
      await expectAsNative('<input>', markup, async ({ form, field, log }) => {
        await moveTo(form.querySelector('b'));
        await pointerDown();
        await moveTo(form.querySelector('i'));
        await pointerUp();
        log.push(isFocused(field));
      });
    });

    it('does not toggle a checkbox that the template has disabled, nor does click()', async () => {
      const field = '<input type="checkbox" disabled>';
      const log = await expectAsNative(field, LABELLED, async ({ form, el, log }) => {
        await click(form.querySelector('label'));
        log.push(el.checked);
        el.click();
        log.push(el.checked);
      });
      expect(log).to.eql([false, false, 'end true ']);
    });
  });
}

describe('the labels of a wrapped field', () => {
  const Field = define(WRAPPERS.Lit('<input>'));

  it("are the control's after each kind of change, once it has updated", async () => {
    const markup = '<label for="c">A</label><label>B$</label><p></p>';
    const { form, el } = await formWith(Field, '', markup);
    const [first, around, p] = form.children;
    const seen = [];
    for (const change of [
      () => (p.innerHTML = '<b><label for="c">C</label></b>'),
      () => (first.htmlFor = 'd'),
      () => (el.id = 'd'),
      () => form.append(first),
      () => around.prepend(document.createElement('input')),
      () => Array.from({ length: 500 }, () => p.append('text')),
      () => (p.innerHTML = '<label for="d">D</label>'),
      () => first.remove(),
    ]) {
      change();
      await tick();
      el.value += 'a';
      await tick();
      // Firefox and WebKit do not keep `labels` up to date.
      const labels = [...form.querySelectorAll('label')].filter(({ control }) => control === el);
      expect(el.field.ariaLabelledByElements).to.eql(labels);
      seen.push(labels.map((label) => label.textContent).join(''));
    }
    expect(seen).to.eql(['ABC', 'BC', 'AB', 'BA', 'A', 'A', 'DA', 'D']);
  });

  it('cost no search and no live list while no label changes', async () => {
    const { tag } = Field;
    const control = (id) => `<label for="${id}">Text</label><${tag} id="${id}"></${tag}>`;
    const form = await rendered(mount(`<form>${control('a')}${control('b')}<p></p></form>`));
    const [a, b] = form.querySelectorAll(tag);
    await tick();
    const searches = [];
    const { querySelectorAll } = document;
    stub(Document.prototype, 'querySelectorAll', function (selector) {
      searches.push(selector);
      return querySelectorAll.call(this, selector);
    });
    for (const each of [a, a.field]) {
      Object.defineProperty(each, 'labels', { get: () => (searches.push('labels'), []) });
    }
    for (const updated of [[a], [a, b]]) {
      form.lastChild.append('text');
      for (const el of updated) el.value += 'a';
      await tick();
    }
    expect([searches, a.field.ariaLabelledByElements]).to.eql([[], [form.firstChild]]);
  });
});
