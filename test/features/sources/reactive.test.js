import { expect } from '@open-wc/testing';
import { Decorable, reactive } from 'decorable';
import { LitElement } from 'lit';
import { create, define, warnings } from '../../helpers.js';

describe('stateList, on a reactive() flag,', () => {
  const createDrawer = (attributes) =>
    create(
      define(
        class extends Decorable(LitElement, { states: ['busy'], sources: { open: reactive() } }) {
          static properties = { open: { type: Boolean } };
        },
      ),
      attributes,
    );

  it('adds it to the own state, and warns that the property is what to set', () => {
    const messages = warnings();
    const drawer = createDrawer();
    drawer.stateList.add('open');
    expect([drawer.stateList.value, drawer.open]).to.eql(['open', undefined]);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.contain('set the property "open"');
  });

  it('warns that it cannot turn it off', () => {
    const messages = warnings();
    const drawer = createDrawer('open');
    drawer.stateList.remove('open');
    expect([drawer.stateList.value, messages.length]).to.eql(['open', 1]);
  });

  it('is silent about other flags', () => {
    const messages = warnings();
    const drawer = createDrawer('open');
    drawer.state |= drawer.constructor.State.busy;
    drawer.stateList.remove('busy');
    expect(messages).to.eql([]);
  });
});
