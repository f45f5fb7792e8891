import { expect } from '@open-wc/testing';
import { compose, effect, within } from 'decorable';
import { create, logged, plainClass, tick } from '../../helpers.js';

describe('effect', () => {
  const NESTINGS = {
    within: (fn) => within('b', fn),
    'a within in a within': (fn) => compose(within('p', within('b', fn))),
  };
  for (const [name, nest] of Object.entries(NESTINGS)) {
    it(`runs a function in ${name} once for each match`, async () => {
      const log = [];
      const Card = plainClass().prepare('selected', effect(nest(logged(log, 'b'))));
      const card = create(Card, 'state="selected"', '<p><b></b></p>');
      card.stateList.add('favorite');
      card.firstChild.append(document.createElement('b'));
      await tick();
      card.stateList.remove('favorite');
      expect(log.splice(0)).to.eql(['+b', '+b']);
      card.state = '';
      expect(log).to.eql(['-b', '-b']);
    });
  }
});
