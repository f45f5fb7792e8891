import { expect } from '@open-wc/testing';
import { flags } from 'decorable';
import { create, plainClass } from '../../helpers.js';

describe('assigning bits, while a flag is implied,', () => {
  const views = (element) => [element.stateList.value, element.getAttribute('state')];

  it('keeps that flag on if the number has it and its rule ends', () => {
    const Card = plainClass().prepare('favorite', flags('selected'));
    const card = create(Card, 'state="favorite"');
    card.state = Card.State.selected;
    expect(views(card)).to.eql(['selected', 'selected']);
  });

  it('keeps it on if its rule ends because another flag comes on', () => {
    const Card = plainClass().prepare({ not: 'disabled' }, flags('selected'));
    const card = create(Card);
    card.state = Card.State.disabled | Card.State.selected;
    expect(views(card)).to.eql(['disabled selected', 'disabled selected']);
  });

  it('leaves it out of the own state while its rule goes on matching', () => {
    const Card = plainClass().prepare('favorite', flags('selected'));
    const card = create(Card, 'state="favorite"');
    card.state |= Card.State.disabled;
    expect(views(card)).to.eql(['disabled favorite selected', 'disabled favorite']);
  });

  it('lets it end with a flag that another of its group displaces', () => {
    const Card = plainClass({ states: ['idle', 'busy', 'inert'], exclusive: [['idle', 'busy']] });
    const card = create(Card.prepare('busy', flags('inert')), 'state="busy"');
    card.state |= Card.State.idle;
    expect(views(card)).to.eql(['idle', 'idle']);
  });
});
