import { expect } from '@open-wc/testing';
import { css, mount, openFrame, tick } from '../helpers.js';
import { accessible, click, itInChromium, press } from '../input.js';
import './examples.js';

const markup = (attributes) =>
  `<form><fieldset><x-switch name="wifi" aria-label="Wi-Fi" ${attributes}></x-switch></fieldset></form>`;

async function framed(attributes) {
  const page = await openFrame({
    src: '/test/pages/switch.html',
    style: 'position: fixed; inset: 0; border: 0',
  });
  page.body.innerHTML = markup(attributes);
  return page.body.firstChild;
}

for (const [kind, open] of Object.entries({
  'on Lit': (each) => mount(markup(each)),
  'from a script tag': framed,
})) {
  describe(`a switch ${kind}`, () => {
    async function setUp(attributes = '') {
      const form = await open(attributes);
      await tick();
      const value = () => new FormData(form).get('wifi');
      return { form, fieldset: form.firstChild, el: form.querySelector('x-switch'), value };
    }

    it('toggles by pointer and by Space, and submits', async () => {
      const { form, el, value } = await setUp();
      const seen = [];
      form.addEventListener('change', () => seen.push([el.checked, value()]));
      await click(el);
      expect(css(el.shadowRoot.querySelector('.thumb'), 'translate')).to.equal('100%');
      await press(' ');
      expect(seen).to.eql([
        [true, 'on'],
        [false, null],
      ]);
      expect(el.getAttributeNames()).to.eql(['name', 'aria-label', 'tabindex']);
    });

    it('validates', async () => {
      const { form, el } = await setUp('required');
      const steps = [
        () => {},
        () => (el.checked = true),
        () => (el.checked = false),
        () => (el.required = false),
      ];
      expect(steps.map((step) => (step(), form.checkValidity()))).to.eql([
        false,
        true,
        false,
        true,
      ]);
    });

    it('resets to its attribute', async () => {
      const { form, el, value } = await setUp('checked');
      el.checked = false;
      form.reset();
      expect([el.checked, value()]).to.eql([true, 'on']);
      el.removeAttribute('checked');
      expect([el.checked, value()]).to.eql([false, null]);
    });

    it('follows a disabled fieldset, in and out', async () => {
      const { form, fieldset, el } = await setUp();
      const view = () => [el.stateList.contains('disabled'), el.disabled, css(el, 'opacity')];
      fieldset.disabled = true;
      await click(el);
      expect([...view(), el.checked]).to.eql([true, false, '0.45', false]);
      form.append(el);
      expect(view()).to.eql([false, false, '1']);
      fieldset.append(el);
      expect(view()).to.eql([true, false, '0.45']);
      fieldset.disabled = false;
      await click(el);
      expect(el.checked).to.equal(true);
    });

    it('keeps its value in a detached form, and in one that was never connected', async () => {
      const { form, el, value } = await setUp('checked');
      form.remove();
      expect(value()).to.equal('on');
      el.checked = false;
      expect(value()).to.equal(null);
      expect(new FormData(form.cloneNode(true)).get('wifi')).to.equal('on');
    });

    it("stays enabled in a disabled fieldset's first legend, as a native control does", async () => {
      const { fieldset, el } = await setUp();
      fieldset.disabled = true;
      const isDisabledIn = (parent) => {
        parent.append(el);
        return [el.stateList.contains('disabled'), el.matches(':disabled')];
      };
      const legend = () => fieldset.appendChild(document.createElement('legend'));
      expect(isDisabledIn(legend())).to.eql([false, false]);
      expect(isDisabledIn(legend())).to.eql([true, true]);
    });

    it('works as a clone from a disabled fieldset', async () => {
      const { form, fieldset, el } = await setUp();
      fieldset.disabled = true;
      const copy = form.appendChild(el.cloneNode());
      await tick();
      await click(copy);
      expect([copy.stateList.value, copy.tabIndex]).to.eql(['checked size-medium', 0]);
    });
  });
}

itInChromium('a switch has its role and state in the accessibility tree', async () => {
  const form = mount(markup(''));
  await tick();
  expect((await accessible('switch'))[0]).to.include({ name: 'Wi-Fi', checked: false });
  form.querySelector('x-switch').checked = true;
  form.firstChild.disabled = true;
  expect((await accessible('switch'))[0]).to.include({ checked: true, disabled: true });
});

it('a switch is of the type checkbox, and submits its form on Enter', async () => {
  const form = mount(markup('checked'));
  const el = form.querySelector('x-switch');
  const submitted = [];
  form.onsubmit = () => (submitted.push(new FormData(form).get('wifi')), false);
  el.focus();
  await press('Enter');
  expect([el.type, submitted]).to.eql(['checkbox', ['on']]);
});

it("a switch's thumb goes to the end of its track, in either direction of text", async () => {
  for (const [dir, end] of Object.entries({ ltr: 'right', rtl: 'left' })) {
    const el = mount(`<x-switch dir="${dir}" checked style="font-size: 20px"></x-switch>`);
    await el.updateComplete;
    const [track, thumb] = [el, el.shadowRoot.querySelector('.thumb')].map(
      (part) => part.getBoundingClientRect()[end],
    );
    expect(dir === 'ltr' ? track - thumb : thumb - track).to.be.closeTo(4, 0.1);
  }
});
