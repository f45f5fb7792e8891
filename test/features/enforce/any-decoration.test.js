import { expect } from '@open-wc/testing';
import {
  after,
  aria,
  attrs,
  classes,
  compose,
  enforce,
  flags,
  listen,
  props,
  sheet,
  within,
} from 'decorable';
import { LitElement } from 'lit';
import {
  RED,
  attributesOf,
  create,
  css,
  define,
  logged,
  mount,
  plainClass,
  shadowClass,
  tick,
} from '../../helpers.js';

describe('enforce', () => {
  for (const [name, overwrite] of Object.entries({
    'new nodes': (element) => (element.innerHTML = '<i>Theirs</i>'),
    'a change to the text node': (element) => (element.firstChild.data = 'Theirs'),
  })) {
    for (const textContent of ['Ours', () => 'Ours']) {
      it(`puts a ${typeof textContent} back as text after ${name}, and restores theirs`, async () => {
        const button = mount('<button>First</button>');
        const undo = enforce(props({ textContent }))(button);
        overwrite(button);
        await null;
        expect(button.innerHTML).to.equal('Ours');
        undo();
        expect(button.textContent).to.equal('Theirs');
      });
    }
  }

  it('puts back the properties that reflect, and restores what was last written', async () => {
    const input = mount('<input hidden>');
    const ours = { readOnly: true, hidden: false, className: 'ours', ariaValueText: 'Ours' };
    const undo = enforce(props(ours))(input);
    input.removeAttribute('readonly');
    const theirs = { hidden: '', class: 'theirs', 'aria-valuetext': 'Theirs' };
    for (const entry of Object.entries(theirs)) input.setAttribute(...entry);
    await null;
    expect(input).to.include(ours);
    undo();
    expect(attributesOf(input)).to.eql(theirs);
  });

  it('puts back a property that a Lit element reflects', async () => {
    const Drawer = class extends LitElement {
      static properties = { open: { type: Boolean, reflect: true } };
    };
    const drawer = create(define(Drawer));
    enforce(props({ open: true }))(drawer);
    await tick();
    drawer.removeAttribute('open');
    await tick();
    expect([drawer.open, drawer.hasAttribute('open')]).to.eql([true, true]);
  });

  it('leaves a property that does not reflect to the user', async () => {
    const input = mount('<input>');
    enforce(props({ value: 'Ours' }))(input);
    input.value = 'Typed';
    input.setAttribute('value', 'Default');
    await tick();
    expect(input.value).to.equal('Typed');
  });

  it('reaches into within, after and compose', async () => {
    const nested = compose(
      within('b', aria({ busy: true }), after(0, classes('late'))),
      after(0, attrs({ inert: true })),
    );
    const card = create(
      plainClass().prepare('selected', enforce(nested)),
      'state="selected"',
      '<b></b>',
    );
    await tick();
    const decorated = card.innerHTML;
    expect(decorated).to.equal('<b aria-busy="true" class="late"></b>');
    card.inert = false;
    for (const name of ['aria-busy', 'class']) card.firstChild.removeAttribute(name);
    await tick();
    expect([card.inert, card.innerHTML]).to.eql([true, decorated]);
    card.state = '';
    expect([card.inert, card.innerHTML]).to.eql([false, '<b></b>']);
  });

  it('leaves all other decorations as they are outside', () => {
    const [outside, inside] = [compose, enforce].map((wrap) => {
      const log = [];
      const Card = shadowClass().prepare(
        'selected',
        wrap(
          logged(log, 'a'),
          listen('click', () => log.push('click')),
          sheet({ color: 'red' }),
          flags('favorite'),
          aria({ role: 'note' }),
          props({ custom: 1 }),
        ),
      );
      const card = create(Card);
      const internals = card.attachInternals();
      for (const state of ['selected', 'selected disabled', '']) {
        card.state = state;
        card.click();
        log.push(css(card, 'color'), card.stateList.value, internals.role, card.custom);
      }
      return log;
    });
    expect(inside).to.eql(outside).and.include.members([RED, 'note', 'click']);
  });

  it('sets the properties of an object that is no element', () => {
    const lamp = { lit: false };
    const undo = enforce(props({ lit: true }))(lamp);
    expect(lamp.lit).to.equal(true);
    undo();
    expect(lamp.lit).to.equal(false);
  });
});
