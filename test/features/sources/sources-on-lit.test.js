import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, mount, warnings } from '../../helpers.js';

/** Renders its flags, and keeps the changed properties of each update. */
class Showing extends LitElement {
  updates = [];
  render = () => html`${this.stateList.value}`;
  updated(changed) {
    this.updates.push([...changed.keys()].join(' '));
  }
  async shown() {
    await this.updateComplete;
    return this.shadowRoot.textContent;
  }
}

describe('on Lit, a source', () => {
  const over = (open) => {
    class Base extends Showing {
      static properties = { open };
    }
    return define(class extends Decorable(Base, { sources: { open: attribute() } }) {});
  };

  it("renders in step with a base's reflected property", async () => {
    const el = new (over({ type: Boolean, reflect: true }))();
    const events = [];
    el.addEventListener('statechange', ({ current }) => events.push(current));
    el.open = true;
    mount(el);
    const seen = [await el.shown()];
    for (const step of [
      () => (el.open = false),
      () => (el.open = true),
      () => el.removeAttribute('open'),
    ]) {
      step();
      seen.push(await el.shown());
    }
    expect([seen, events, el.updates.length]).to.eql([['open', '', 'open', ''], [1, 0, 1, 0], 4]);
  });

  for (const attributeName of [true, 'readOnly']) {
    it(`renders in step with a base's readOnly, whose attribute is ${attributeName}`, async () => {
      class Base extends Showing {
        static properties = {
          readOnly: { type: Boolean, reflect: true, attribute: attributeName },
        };
      }
      const sources = { readonly: attribute() };
      const el = create(define(class extends Decorable(Base, { sources }) {}));
      await el.updateComplete;
      el.readOnly = true;
      expect(await el.shown()).to.equal('readonly');
    });
  }

  it('renders again where only the reflection can tell', async () => {
    const converter = { toAttribute: (value) => (value === 'yes' ? '' : null) };
    const el = create(over({ reflect: true, converter }));
    for (const [open, text] of Object.entries({ yes: 'open', no: '' })) {
      el.open = open;
      await el.updateComplete;
      expect(await el.shown()).to.equal(text);
    }
  });

  it('leaves alone the property of a base that is decorable itself', async () => {
    class Base extends Decorable(Showing, { states: [] }) {
      static properties = { open: { type: Boolean, reflect: true } };
    }
    const el = create(define(class extends Decorable(Base, { sources: { open: attribute() } }) {}));
    el.open = true;
    expect([el.hasAttribute('open'), await el.shown()]).to.eql([false, 'open']);
  });

  it('requests an update by its name, even if the state stays', async () => {
    const { tag } = define(
      class extends Decorable(FormControl(Showing), { sources: { disabled: disabled() } }) {},
    );
    const fieldset = mount(`<fieldset disabled><${tag}></${tag}></fieldset>`);
    const el = fieldset.firstChild;
    await el.updateComplete;
    el.disabled = true;
    await el.updateComplete;
    expect(el.updates.slice(1)).to.eql(['disabled']);
  });

  it('goes on working where a subclass declares it, with a warning', async () => {
    const warned = warnings();
    const sources = { checked: attribute({ reflect: false }), open: attribute() };
    class Sub extends Decorable(Showing, { sources }) {
      static properties = { checked: { type: Boolean }, open: { type: Boolean, reflect: true } };
    }
    const el = create(define(Sub), 'checked');
    const seen = [await el.shown()];
    for (const step of [
      () => el.removeAttribute('checked'),
      () => (el.checked = true),
      () => (el.open = true),
    ]) {
      step();
      seen.push(await el.shown());
    }
    expect(seen).to.eql(['checked', '', 'checked', 'checked open']);
    expect(el.getAttributeNames()).to.eql(['open']);
    expect(warned.map((message) => /"\w+"/.exec(message)[0])).to.eql(['"checked"', '"open"']);
  });
});
