import { expect } from '@open-wc/testing';
import { Decorable, attribute } from 'decorable';
import { create, define, stub } from '../../helpers.js';

const control = () =>
  class extends Decorable(HTMLElement, { sources: { checked: attribute({ reflect: false }) } }) {
    static formAssociated = true;
  };

describe('a control with a source that Back restores', () => {
  it('gets back a file that it gave as its state, together with the source', async () => {
    const { setFormValue } = ElementInternals.prototype;
    let saved;
    stub(ElementInternals.prototype, 'setFormValue', function (value, state) {
      saved = state;
      setFormValue.call(this, value, state);
    });
    class Upload extends control() {
      internals = this.attachInternals();
      formStateRestoreCallback(state) {
        this.restored = state;
      }
    }
    const [before, after] = [create(define(Upload)), create(Upload)];
    before.checked = true;
    before.internals.setFormValue('value', new File(['text'], 'a.txt'));
    after.formStateRestoreCallback(saved, 'restore');
    const { checked, restored } = after;
    expect([checked, restored.name, await restored.text()]).to.eql([true, 'a.txt', 'text']);
  });

  it('takes an assignment to disabledFeatures, as older compilers write a static field', () => {
    const Parent = control();
    class Child extends Parent {}
    Child.disabledFeatures = ['shadow'];
    const attach = (Class) => () => create(define(Class)).attachShadow({ mode: 'open' });
    expect(attach(Child)).to.throw(DOMException);
    expect(attach(Parent)).not.to.throw();
  });
});
