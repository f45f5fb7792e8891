import { expect } from '@open-wc/testing';
import { define, mount, newTag } from '../../../helpers.js';
import * as react from '../../../interop/react.js';
import { sent } from '../fields.js';
import { BASES, switchOn } from '../switches.js';

describe('the properties that frameworks assign', () => {
  const { tag } = define(switchOn(BASES.HTMLElement));

  it('let React set and remove form and name, as on an <input>', () => {
    const form = mount('<form id="f"></form>');
    const steps = [{ form: 'f', name: 'a' }, { form: 'f' }, { form: null, name: 'b' }, {}];
    function play(name, fixed) {
      const container = mount('<div></div>');
      const root = react.createRoot(container);
      return steps.map((props) => {
        const all = { ...fixed, ...props, defaultChecked: true };
        react.flushSync(() => root.render(react.createElement(name, all)));
        const control = container.firstChild;
        const attributes = ['form', 'name'].map((each) => control.getAttribute(each));
        return [control.form?.id, control.name, attributes, sent(form)];
      });
    }
    expect(play(tag)).to.eql(play('input', { type: 'checkbox' }));
  });

  it('count from before the upgrade', () => {
    const late = newTag();
    const page = mount(`<div><form id="f"></form><${late} name="a" checked></${late}></div>`);
    const control = Object.assign(page.lastChild, { form: 'f', name: undefined });
    define(switchOn(BASES.Lit), late);
    expect([control.form?.id, control.hasAttribute('name')]).to.eql(['f', false]);
  });

  it('name the fix for a form that is no ID', () => {
    const control = document.createElement(tag);
    expect(() => (control.form = mount('<form></form>'))).to.throw(TypeError, 'ID of a form');
  });
});
