import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, attrs, disabled, within } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, mount, tick } from '../../helpers.js';

describe("a subclass's member with the name of a source's property", () => {
  const checkbox = () =>
    Decorable(FormControl(HTMLElement), { sources: { checked: attribute({ reflect: false }) } });

  it("sets the source's property, if it is a field", () => {
    const element = create(
      define(
        class extends checkbox() {
          defaultChecked = true;
        },
      ),
    );
    expect([element.checked, element.hasAttribute('checked')]).to.eql([true, true]);
  });

  it('is separate, if it is private', () => {
    const element = create(
      define(
        class extends checkbox() {
          #defaultChecked = true;
          get own() {
            return this.#defaultChecked;
          }
        },
      ),
    );
    expect([element.own, element.defaultChecked, element.checked]).to.eql([true, false, false]);
  });

  it('hides that property and leaves the source working, if it is an accessor', () => {
    const { tag } = define(
      class extends checkbox() {
        #defaultChecked = false;
        get defaultChecked() {
          return this.#defaultChecked;
        }
        set defaultChecked(value) {
          this.#defaultChecked = value;
        }
      },
    );
    const form = mount(`<form><${tag}></${tag}></form>`);
    const element = form.firstChild;
    element.defaultChecked = true;
    expect([element.defaultChecked, element.checked]).to.eql([true, false]);
    element.checked = true;
    expect(element.stateList.contains('checked')).to.equal(true);
    form.reset();
    expect(element.checked).to.equal(false);
  });
});

describe('the inner input of a control in a fieldset', () => {
  /** Whether the input is disabled, while the fieldset is and then is not. */
  async function follow(isDisabled, ...decorations) {
    class Field extends Decorable(FormControl(LitElement), { sources: { disabled: disabled() } }) {
      render = () => html`<input ?disabled=${isDisabled(this)} />`;
    }
    if (decorations.length) Field.prepare('disabled', ...decorations);
    const { tag } = define(Field);
    const fieldset = mount(`<fieldset><${tag}></${tag}></fieldset>`);
    await tick();
    const seen = [];
    for (const value of [true, false]) {
      fieldset.disabled = value;
      await tick();
      seen.push(fieldset.firstChild.shadowRoot.querySelector('input').disabled);
    }
    return seen;
  }

  it('stays enabled when it is bound to the property', async () => {
    expect(await follow((field) => field.disabled)).to.eql([false, false]);
  });

  it('follows the fieldset when it is bound to the flag', async () => {
    expect(await follow((field) => field.stateList.contains('disabled'))).to.eql([true, false]);
  });

  it('follows the fieldset when a rule disables it', async () => {
    const disablesInput = within('input', attrs({ disabled: true }));
    expect(await follow(() => false, disablesInput)).to.eql([true, false]);
  });
});
