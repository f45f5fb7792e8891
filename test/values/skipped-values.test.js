import { expect } from '@open-wc/testing';
import { attrs, classes, defaults, listen, props, style } from 'decorable';
import { RED, create, css, errors, plainClass } from '../helpers.js';

const NEIGHBOURS = { props: props({ lang: 'de' }), 'a function': () => {}, nothing: null };

for (const [name, neighbour] of Object.entries(NEIGHBOURS)) {
  describe(`a style that is skipped, beside ${name},`, () => {
    for (const color of [null, undefined, 'no-such-colour', () => null]) {
      it(`lets the earlier rule show by every path, if it is ${color}`, () => {
        const Card = plainClass();
        Card.prepare({}, neighbour, style({ color: 'red' }));
        Card.prepare('selected', style({ color }));

        const [fromMarkup, later] = [create(Card, 'state="selected"'), create(Card)];
        later.state = 'selected';
        expect([css(fromMarkup, 'color'), css(later, 'color')]).to.eql([RED, RED]);
        fromMarkup.state = '';
        expect(css(fromMarkup, 'color')).to.equal(RED);
      });
    }
  });
}

describe('a value that cannot be converted', () => {
  for (const builtIn of [attrs, defaults]) {
    const bad = () => builtIn({ title: Object.create(null) });

    it(`is reported for each element, and the transition goes on, in ${builtIn.name}`, () => {
      const reported = errors();
      const log = [];
      const Card = plainClass();
      Card.prepare(
        'selected',
        bad(),
        classes('on'),
        listen('click', () => log.push('click')),
      );
      for (const card of [create(Card), create(Card)]) {
        card.addEventListener('statechange', () => log.push('statechange'));
        card.state = 'selected';
        card.click();
        expect(card.className).to.equal('on');
        card.state = '';
        expect(card.getAttributeNames()).to.eql([]);
        expect(log.splice(0)).to.eql(['statechange', 'click', 'statechange']);
        expect(reported.splice(0)).to.have.length(1);
      }
    });
  }
});
