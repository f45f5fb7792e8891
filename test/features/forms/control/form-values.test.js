import { expect } from '@open-wc/testing';
import { formValue, validity } from 'decorable';
import { controlClass, create, mount, plainClass } from '../../../helpers.js';

describe('formValue and validity', () => {
  it("give back what the element's own code had set", () => {
    const Class = controlClass().prepare(
      'selected',
      formValue('on'),
      validity({ customError: true }, 'Ours'),
    );
    const form = mount(`<form><${Class.tag} name="n"></${Class.tag}></form>`);
    const element = form.firstChild;
    element.internals.setFormValue('off');
    element.internals.setValidity({ badInput: true }, 'Theirs');
    const view = (state) => (
      (element.state = state),
      [new FormData(form).get('n'), element.internals.validationMessage]
    );
    expect([4, 0].map(view)).to.eql([
      ['on', 'Ours'],
      ['off', 'Theirs'],
    ]);
  });

  it('name the fix', () => {
    expect(() => formValue('on')(create(plainClass()))).to.throw(TypeError, 'formAssociated');
    expect(() => formValue()).to.throw(TypeError, "use formValue('on')");
    expect(() => validity({ valueMissing: true })).to.throw(TypeError, 'A message');
  });
});
