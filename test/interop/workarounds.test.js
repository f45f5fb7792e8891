// Each case shows a limit of docs/limits.md, and then that its workaround works.
import { expect } from '@open-wc/testing';
import { Decorable, FormControl, activate, submitter } from 'decorable';
import { formWith } from '../features/forms/field/set-up.js';
import { WRAPPERS, sent } from '../features/forms/fields.js';
import { define, mount, tick } from '../helpers.js';
import { press } from '../input.js';
import { mountRoot } from './react-root.js';
import { createElement as h } from './react.js';

const plain = WRAPPERS['a plain base'];
const control = (decoration) =>
  define(class extends Decorable(FormControl(HTMLElement)) {}.prepare({}, decoration)).tag;

function render(tree) {
  const [container, renderNow] = mountRoot();
  renderNow(tree);
  return container.firstChild;
}

describe('the workarounds for controls', () => {
  it('refresh() tells the control of stepUp() on its field', async () => {
    const { form, el } = await formWith(plain('<input type="number">'), 'value="1"');
    await tick();
    el.field.stepUp();
    await tick();
    expect([el.value, sent(form)]).to.eql(['1', 'n=1']);
    el.decorator.refresh();
    expect([el.value, sent(form)]).to.eql(['2', 'n=2']);
  });

  it('list finds a datalist in the shadow root, and not one in the page', async () => {
    const options = '<datalist id="cities"><option>Oslo</datalist>';
    const outer = await formWith(plain('<input list="cities">'), 'list="cities"', `$${options}`);
    const inner = await formWith(plain(`<input list="cities">${options}`));
    expect(outer.el.field.list).to.equal(null);
    expect(inner.el.field.list.options[0].value).to.equal('Oslo');
  });

  it('activate() opens a popover, where popovertarget and commandfor do not', () => {
    const tags = [submitter(), activate(() => popover.togglePopover())].map(control);
    const attributes = 'type="button" popovertarget="p" commandfor="p" command="show-popover"';
    const buttons = tags.map((tag) => `<${tag} ${attributes}></${tag}>`).join('');
    const form = mount(`<form>${buttons}<p id="p" popover></p></form>`);
    const [plainButton, opener, popover] = form.children;
    plainButton.click();
    expect(popover.matches(':popover-open')).to.equal(false);
    opener.click();
    expect(popover.matches(':popover-open')).to.equal(true);
  });

  it("React's action can branch on the button's name, where formAction is ignored", async () => {
    const log = [];
    const formAction = () => log.push('formAction');
    const action = (data) => void log.push(`action ${data.get('intent')}`);
    const button = h(control(submitter()), { name: 'intent', value: 'draft', formAction });
    render(h('form', { action }, button)).firstChild.click();
    await tick();
    expect(log).to.eql(['action draft']);
  });

  it("React's onInput hears each key, where onChange waits for the commit", async () => {
    const log = [];
    const record = ({ type, target }) => log.push(`${type} ${target.value}`);
    const el = render(h(define(plain('<input>')).tag, { onInput: record, onChange: record }));
    el.field.focus();
    await press('a');
    await press('b');
    el.field.blur();
    expect(log).to.eql(['input a', 'input ab', 'change ab']);
  });
});
