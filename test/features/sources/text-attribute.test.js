import { expect } from '@open-wc/testing';
import { Decorable, attribute, disabled } from 'decorable';
import { LitElement, html } from 'lit';
import { attributesOf, create, define, mount, newTag, plainClass } from '../../helpers.js';

const options = () => ({
  sources: {
    label: attribute({ default: 'on' }),
    value: attribute({ default: '', reflect: false }),
    'icon-side': attribute(['start', 'end']),
    'read-only': attribute({ reflect: false }),
    disabled: disabled(),
  },
});

describe('a text attribute', () => {
  const Class = plainClass(options());

  it('is its text or the default, with a flag while they differ', () => {
    const el = create(Class);
    const view = (label) => (
      (el.label = label),
      [el.label, el.getAttribute('label'), el.stateList.contains('label')]
    );
    expect(['', 'On', 0, 'on', null, 'x', undefined].map(view)).to.eql([
      ['', '', true],
      ['On', 'On', true],
      ['0', '0', true],
      ['on', 'on', false],
      ['on', null, false],
      ['x', 'x', true],
      ['on', null, false],
    ]);
  });

  it('returns to the default when its flag is removed, and keeps its text when that is added', () => {
    const el = create(Class, 'label="x" value="y"');
    el.stateList.add('label', 'value');
    expect([el.label, el.value, el.hasAttribute('state')]).to.eql(['x', 'y', false]);
    el.stateList.remove('label', 'value');
    expect([el.label, el.value, attributesOf(el)]).to.eql(['on', '', { value: 'y' }]);
    el.stateList.add('label');
    expect([el.label, el.getAttribute('state')]).to.eql(['on', 'label']);
  });

  it('takes an early value over the attribute, and that over a default', () => {
    const tag = newTag();
    const [early, marked] = [0, 1].map(() => create({ tag }, 'value="markup" icon-side="start"'));
    Object.assign(early, { value: 'early', iconSide: 'end', defaultReadOnly: true });
    define(
      class extends Decorable(HTMLElement, options()) {
        value = 'field';
        iconSide = 'end';
      },
      tag,
    );
    const made = mount(document.createElement(tag));
    expect([early, marked, made].map((el) => [el.value, el.iconSide, el.readOnly])).to.eql([
      ['early', 'end', true],
      ['markup', 'start', false],
      ['field', 'end', false],
    ]);
  });

  it('names the fix', () => {
    expect(() => attribute({ default: true })).to.throw(TypeError, "{ default: 'text' }");
  });
});

describe('the properties of a source', () => {
  it('include a name in camelCase, and a default that reflects', () => {
    const el = Object.assign(new (plainClass(options()))(), {
      iconSide: 'end',
      defaultReadOnly: true,
      defaultValue: 'x',
    });
    expect([el['icon-side'], el.readOnly, el.value, attributesOf(el)]).to.eql([
      'end',
      true,
      'x',
      {},
    ]);
    expect(attributesOf(mount(el))).to.eql({ value: 'x', 'icon-side': 'end', 'read-only': '' });
  });

  it("leave a base's members alone", () => {
    class Base extends HTMLElement {
      get iconSide() {
        return 'theirs';
      }
    }
    const el = create(define(Decorable(Base, options())), 'icon-side="end"');
    expect([el.iconSide, el['icon-side']]).to.eql(['theirs', 'end']);
  });

  it('request a Lit update by name, whether or not the state changes', async () => {
    const updates = [];
    class Field extends Decorable(LitElement, options()) {
      static formAssociated = true;
      render = () => html`${this.value} ${this.disabled}`;
      updated = (changed) => updates.push(Object.fromEntries(changed));
    }
    const el = mount(
      `<fieldset disabled><${define(Field).tag} value="a"></${Field.tag}></fieldset>`,
    ).firstChild;
    const changes = [
      () => {},
      () => (el.value = 'b'),
      () => (el.disabled = true),
      () => el.setAttribute('value', 'c'),
      () => (el.state = 'read-only'),
    ];
    for (const change of changes) await (change(), el.updateComplete);
    expect(Object.keys(updates.shift())).to.include.members(['value', 'iconSide']);
    expect(updates.map(({ state, ...named }) => [!!state, named])).to.eql([
      [false, { value: 'a' }],
      [false, { disabled: false }],
      [false, { defaultValue: 'a' }],
      [true, { 'read-only': false, readOnly: false }],
    ]);
    expect(el.renderRoot.textContent).to.equal('b true');
  });
});
