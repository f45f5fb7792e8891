import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attrs, computed, validity } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, errors, mount, tick } from '../../../helpers.js';
import { BASES, fieldOn } from '../switches.js';

const options = () => ({
  states: ['disabled', 'empty'],
  sources: { invalid: computed((el) => !el.validity.valid) },
});

describe('a change of validity', () => {
  const CHANGES = {
    setCustomValidity: (el, message) => el.setCustomValidity(message),
    'its own internals': (el, message) =>
      el.attachInternals().setValidity({ badInput: !!message }, message),
    'a state': (el, message) => el.stateList.toggle('empty', !!message),
  };
  const prepared = (Class) =>
    define(Class)
      .prepare({}, attrs({ title: (el) => el.validationMessage }))
      .prepare('empty', validity({ valueMissing: true }, 'No.'));

  for (const [name, change] of Object.entries(CHANGES)) {
    it(`through ${name} reaches computed flags and function values at once`, () => {
      const el = create(prepared(class extends Decorable(FormControl(HTMLElement), options()) {}));
      const view = (message) => (change(el, message), [el.matches(':state(invalid)'), el.title]);
      expect(['No.', ''].map(view)).to.eql([
        [true, 'No.'],
        [false, ''],
      ]);
    });

    it(`through ${name} is rendered by Lit`, async () => {
      class Shows extends Decorable(FormControl(LitElement), { states: ['empty'] }) {
        render = () => html`${this.validationMessage}`;
      }
      const el = create(prepared(Shows));
      await el.updateComplete;
      for (const message of ['No.', '', 'No.']) {
        change(el, message);
        await el.updateComplete;
        expect(el.renderRoot.textContent).to.equal(message);
      }
    });
  }

  it('that is cleared and set again after each render makes no loop', async () => {
    class Clears extends Decorable(FormControl(LitElement), options()) {
      static properties = { message: {} };
      renders = 0;
      render = () => html`${this.validationMessage}`;
      updated() {
        if (++this.renders > 50) return;
        this.setCustomValidity('');
        this.setCustomValidity(this.message);
      }
    }
    const el = create(define(Clears), 'message="a"');
    await tick();
    el.message = 'b';
    await tick();
    expect([el.renderRoot.textContent, el.stateList.value]).to.eql(['b', 'invalid']);
    expect(el.renders).to.be.below(6);
  });

  it('by a function and its undo makes no loop', () => {
    const reported = errors();
    const Class = define(class extends Decorable(FormControl(HTMLElement), options()) {});
    Class.prepare('empty', (el) => (el.setCustomValidity('No.'), () => el.setCustomValidity('')));
    const el = Object.assign(create(Class), { state: 'empty' });
    expect([el.stateList.value, reported]).to.eql(['empty invalid', []]);
  });
});

describe("a class's own call of setValidity", () => {
  const Class = define(class extends Decorable(FormControl(BASES.HTMLElement)) {});
  const LATER = {
    'its anchor is removed': (input) => input.remove(),
    'its ValidityState changes': (input) => (input.required = true),
  };
  for (const [name, change] of Object.entries(LATER)) {
    for (const message of ['', 'Theirs']) {
      it(`stands as it was made, with the message "${message}", after ${name}`, () => {
        const reported = errors();
        const el = create(Class.prepare('selected', validity({ tooLong: true }, 'Ours')));
        const input = el.root.appendChild(document.createElement('input'));
        input.setCustomValidity(message);
        el.attachInternals().setValidity(input.validity, message, input);
        change(input);
        el.setCustomValidity('Custom');
        el.checkValidity();
        el.setCustomValidity('');
        for (const state of ['disabled', 'selected', '']) el.state = state;
        expect([el.validationMessage, el.validity.valueMissing, reported]).to.eql([
          message,
          false,
          [],
        ]);
      });
    }
  }

  it('still throws for an anchor that is not inside', () => {
    const internals = create(Class).attachInternals();
    expect(() => internals.setValidity({ badInput: true }, 'No.', document.body)).to.throw();
  });
});

describe('a control that an invalid listener reveals', () => {
  const { tag } = define(fieldOn(BASES.HTMLElement));
  for (const attribute of ['hidden', 'inert']) {
    for (const listener of ['its own', "a later control's"]) {
      it(`gets the focus as an <input> does, if it was ${attribute} until ${listener}`, () => {
        function isFocused(name) {
          const form = mount(
            `<form><p ${attribute}><${name} required></${name}></p><input required></form>`,
          );
          const control = form.firstChild.firstChild;
          // An inert ancestor is seen only from outside the shadow root.
          const parent = attribute === 'inert' ? control : control.root;
          if (control.root) {
            control.root.innerHTML = '<slot></slot>';
            parent.innerHTML = '<input hidden><input>';
          }
          const target = listener === 'its own' ? control : form.lastChild;
          target.addEventListener('invalid', () => {
            form.firstChild.removeAttribute(attribute);
            // Until its styles are up to date, WebKit treats even a native control as inert.
            form.getBoundingClientRect();
          });
          form.reportValidity();
          return control.contains(document.activeElement);
        }
        expect([isFocused(tag), isFocused('input')]).to.eql([true, true]);
      });
    }
  }
});
