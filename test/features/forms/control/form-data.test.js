import { expect } from '@open-wc/testing';
import { Decorable, FormControl, aria, attribute, formValue } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, errors, mount, tick } from '../../../helpers.js';
import { sent } from '../fields.js';
import { BASES, switchOn } from '../switches.js';

const inForm = ({ tag }, attributes = '') =>
  mount(`<form><${tag} name="n" ${attributes}></${tag}></form>`).firstChild;

function entries(...pairs) {
  const data = new FormData();
  for (const pair of pairs) data.append(...pair);
  return data;
}

describe('what a form gets', () => {
  it('follows a FormData that is changed in place', () => {
    class Pair extends Decorable(FormControl(HTMLElement)) {
      data = entries(['a', '1']);
    }
    const el = inForm(
      define(Pair).prepare(
        {},
        formValue(({ data }) => data),
      ),
    );
    el.data.set('a', '2');
    el.reportChange();
    const reported = sent(el.form);
    el.data.append('b', '3');
    el.decorator.refresh();
    expect([reported, sent(el.form)]).to.eql(['a=2', 'a=2&b=3']);
  });

  it("is a class's own FormData as it was when it was set", () => {
    const el = inForm(define(class extends Decorable(FormControl(HTMLElement)) {}));
    const data = entries(['a', '1']);
    el.attachInternals().setFormValue(data);
    data.set('a', '2');
    for (const state of ['disabled', '']) el.state = state;
    expect(sent(el.form)).to.equal('a=1');
  });

  it('follows the name, which Lit renders too', async () => {
    class Range extends Decorable(FormControl(LitElement)) {
      render = () => html`${this.name}`;
    }
    const named = formValue(({ name }) => entries([`${name}-from`, '1']));
    const el = inForm(define(Range).prepare({}, named));
    await el.updateComplete;
    el.name = 'a';
    const assigned = sent(el.form);
    el.setAttribute('name', 'b');
    expect([assigned, sent(el.form)]).to.eql(['a-from=1', 'b-from=1']);
    await el.updateComplete;
    expect(el.renderRoot.textContent).to.equal('b');
  });

  it('follows the name where observedAttributes is replaced', async () => {
    class Range extends Decorable(FormControl(HTMLElement)) {
      static observedAttributes = [];
    }
    const named = formValue(({ name }) => name);
    const el = inForm(define(Range).prepare({}, named));
    el.name = 'a';
    await tick();
    expect(sent(el.form)).to.equal('a=a');
  });

  for (const order of ['before', 'after']) {
    it(`is current when a callback reports a change ${order} it calls super`, () => {
      const sources = { checked: attribute() };
      class Reports extends Decorable(FormControl(HTMLElement), { sources }) {
        attributeChangedCallback(name, ...change) {
          if (name === 'checked' && order === 'before') this.reportChange();
          super.attributeChangedCallback(name, ...change);
          if (name === 'checked' && order === 'after') this.reportChange();
        }
      }
      const el = inForm(define(Reports).prepare('checked', formValue('on')));
      const seen = [];
      el.addEventListener('input', () => seen.push(sent(el.form)));
      el.stateList.add('checked');
      el.state = 0;
      el.checked = true;
      el.removeAttribute('checked');
      expect(seen).to.eql(['n=on', '', 'n=on', '']);
    });
  }

  const CULPRITS = {
    listener: (el, toggle) => el.addEventListener('statechange', toggle),
    function: (el, toggle) => el.decorator.prepare({}, () => void toggle()),
  };
  for (const [name, install] of Object.entries(CULPRITS)) {
    it(`agrees with the property after a ${name} that always toggles it is stopped`, () => {
      const reported = errors();
      const el = inForm(define(switchOn(BASES.HTMLElement)));
      install(el, () => (el.checked = !el.checked));
      el.checked = !el.checked;
      const views = [el.stateList.contains('checked'), el.matches(':state(checked)')];
      expect([...views, !!sent(el.form)]).to.eql(Array(3).fill(el.checked));
      expect(reported[0]).to.include('100 transitions');
    });
  }
});

it('aria follows a list of elements that is changed in place', () => {
  class Group extends Decorable(HTMLElement) {
    internals = this.attachInternals();
    list = [];
  }
  const el = create(define(Group).prepare({}, aria({ labelledByElements: ({ list }) => list })));
  el.list.push(mount('<p></p>'));
  el.decorator.refresh();
  expect(el.internals.ariaLabelledByElements).to.have.length(1);
});
