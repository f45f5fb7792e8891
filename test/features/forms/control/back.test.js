import { expect } from '@open-wc/testing';
import { create, define, errors, openFrame, tick } from '../../../helpers.js';
import { click, press } from '../../../input.js';
import { sent } from '../fields.js';
import { BASES, switchOn } from '../switches.js';

/** Changes a page, follows a link and comes back, to a page that has been loaded afresh. */
async function leaveAndReturn(change, file = 'back.html') {
  const page = await openFrame({
    src: `/test/pages/${file}`,
    style: 'position: fixed; inset: 0; border: 0',
  });
  const frame = page.defaultView.frameElement;
  const loaded = () => new Promise((resolve) => (frame.onload = resolve)).then(tick);
  await tick();
  await change(page);
  frame.contentWindow.location.assign('/test/pages/switch.html');
  await loaded();
  frame.contentWindow.history.back();
  await loaded();
  expect(frame.contentDocument).not.to.equal(page);
  await new Promise(requestAnimationFrame);
  return frame.contentDocument;
}

describe('Back', () => {
  it('brings controls back as they were left, and sends what they show, as native ones', async () => {
    const page = await leaveAndReturn(async ({ forms: { ours, native } }) => {
      for (const form of [ours, native]) {
        for (const name of 'abfg') await click(form.querySelector(`[name=${name}]`));
      }
      Object.assign(ours.querySelector('[name=d]'), { value: 'x' });
      native.d.select();
      native.d.focus();
      await press('x');
      expect(sent(native)).to.equal('a=on&c=3&d=x&e=default&f=on');
    });
    const view = (form) => [
      sent(form),
      [...form.children].map((el) => ('de'.includes(el.name) ? el.value : el.checked)),
    ];
    expect(sent(page.forms.ours)).to.equal('a=on&c=3&d=x&e=default&f=on');
    expect(view(page.forms.ours)).to.eql(view(page.forms.native));
    page.forms.ours.reset();
    expect(sent(page.forms.ours)).to.equal('b=on&c=3&d=default&e=default&g=on');
  });

  it('brings wrapped fields back, except for a password', async () => {
    const page = await leaveAndReturn(async ({ forms: [form] }) => {
      const keys = { check: ' ', select: 'ArrowDown' };
      for (const { name, field } of form.children) {
        field.focus();
        if (name !== 'untouched') await press(keys[name] ?? 'x');
      }
      expect(sent(form)).to.equal(
        'text=x&untouched=default&select=b&password=x&litText=x&litPassword=x',
      );
    }, 'back-fields.html');
    const [form] = page.forms;
    expect(sent(form)).to.equal(
      'text=x&untouched=default&select=b&password=&litText=x&litPassword=',
    );
    const shown = [...form.children].map(({ field }) =>
      field.type === 'checkbox' ? field.checked : field.value,
    );
    expect(shown).to.eql(['x', 'default', false, 'b', '', 'x', '']);
  });

  it('gives a class its own state, and sends nothing that is not shown', async () => {
    const page = await leaveAndReturn(({ forms: { others }, defaultView }) => {
      const [text, data] = others.children;
      const entries = new defaultView.FormData();
      entries.append('key', 'entry');
      text.internals.setFormValue('value', 'state');
      data.internals.setFormValue('value', entries);
      for (const el of others.children) el.checked = true;
    });
    expect([...page.forms.others.children].map((el) => [el.checked, el.restored])).to.eql([
      [true, ['state', 'restore']],
      [true, ['key,entry', 'restore']],
      [true, []],
      [false, undefined],
    ]);
    expect(sent(page.forms.others)).to.equal('');
  });

  // No engine restores a custom control that has autocomplete="on" in a form that has "off",
  // although WebKit restores a native one.
  it('restores nothing under autocomplete="off", as with native controls', async () => {
    const ids = ['ours', 'oursInOff', 'native', 'nativeInOff'];
    const page = await leaveAndReturn(async ({ forms }) => {
      for (const id of ids) for (const control of forms[id].children) await click(control);
    }, 'back-off.html');
    const [ours, oursInForm, ...native] = ids.map((id) => sent(page.forms[id]));
    expect([ours, oursInForm]).to.eql(native);
    expect([ours, page.forms.ours.firstElementChild.checked]).to.eql(['b=on', false]);
  });

  it('takes no value from the state of another kind of control', () => {
    const el = create(define(switchOn(BASES.HTMLElement)));
    const checkedAfter = (tag) => (
      el.formStateRestoreCallback(`decorable:[{"${tag} checked":""},null]`),
      el.checked
    );
    expect(['x-other', el.localName].map(checkedAfter)).to.eql([false, true]);
  });

  it('takes any state that is not ours', () => {
    const reported = errors();
    const el = create(define(switchOn(BASES.HTMLElement)), 'checked');
    const states = [
      'on',
      '',
      'decorable:',
      'decorable:null',
      `decorable:[{"${el.localName} checked":1}]`,
      null,
    ];
    for (const state of [...states, new FormData(), new File([], 'a')]) {
      el.formStateRestoreCallback(state, 'autocomplete');
    }
    expect([el.checked, reported]).to.eql([true, []]);
  });
});
