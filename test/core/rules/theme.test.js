import { expect } from '@open-wc/testing';
import { attrs, effect, sheet, style, theme } from 'decorable';
import fc from 'fast-check';
import { attributesOf, create, css, define, logged, shadowClass, warnings } from '../../helpers.js';

const rows = (element) =>
  element.decorator.explain().map(({ origin, condition }) => `${origin}: ${condition}`);

describe('a theme', () => {
  it("adds to the author's entry, restarts nothing, and goes without a trace", () => {
    const log = [];
    const Card = shadowClass().prepare(
      'disabled',
      sheet({ order: 1, opacity: 0.5 }),
      attrs({ inert: true }),
      effect(logged(log, 'e')),
    );
    const card = create(Card, 'state="disabled"');
    const look = () => [css(card, 'order'), css(card, 'opacity'), card.inert];
    const brand = theme(Card).prepare('disabled', sheet({ order: 2 }));
    expect(look()).to.eql(['2', '0.5', true]);
    brand.remove();
    expect([look(), log]).to.eql([['1', '0.5', true], ['+e']]);
  });

  it('lands beside the entry that it restyles, or else by specificity', () => {
    const Base = shadowClass().prepare('selected').prepare('disabled');
    class Card extends Base {}
    class Sub extends Card {}
    Sub.prepare({});
    theme(Card, 'one').prepare('selected').prepare('favorite').prepare({});
    theme(Card, 'two').prepare('favorite').prepare('selected');
    expect(rows(create(define(Sub)))).to.eql([
      'one: always',
      'Shadowed: selected',
      'one: selected',
      'two: selected',
      'Shadowed: disabled',
      'one: favorite',
      'two: favorite',
      'Sub: always',
    ]);
  });

  it('takes the place of one of the same name', () => {
    const warned = warnings();
    const Card = shadowClass();
    const card = create(Card);
    const stale = theme(Card, 'brand').prepare({}, style({ order: 1 }));
    theme(Card, 'brand').prepare('normal', style({ top: 0 }));
    stale.prepare('selected').remove();
    expect([rows(card), card.style.cssText, warned.length]).to.eql([
      ['brand: normal'],
      'top: 0px;',
      1,
    ]);
  });

  it('needs a decorable class', () => {
    for (const bad of [HTMLElement, undefined, 'x-card']) {
      expect(() => theme(bad)).to.throw(TypeError, 'Decorable');
    }
  });
});

describe('themes, against the cascade that explain() gives', () => {
  const CONDITIONS = {
    always: {},
    selected: 'selected',
    disabled: 'disabled',
    'disabled and selected': 5,
    normal: 0,
  };
  const names = Object.keys(CONDITIONS);
  const operation = fc.tuple(
    fc.constantFrom('prepare', 'prepare', 'unprepare', 'remove', 'state'),
    fc.nat(3),
    fc.nat(4),
  );

  function play(operations) {
    const Card = shadowClass();
    const numberOf = (origin, condition) => 10 * (+origin || 0) + names.indexOf(condition) + 1;
    const looks = (n) => [sheet({ order: n }), style({ zIndex: n }), attrs({ title: n })];
    const card = create(Card, 'title="own"');
    const owners = [Card];
    const authored = new Set();
    for (const [action, who, which] of operations) {
      const [condition, n] = [CONDITIONS[names[which]], numberOf(who, names[which])];
      const owner = (owners[who] ??= theme(Card, `${who}`));
      if (action === 'state') card.state = [0, 1, 4, 5, 2][which];
      else if (action === 'remove') owners[who] = who ? owner.remove() : owner;
      else owner[action](condition, ...looks(n));
      if (!who && /prepare/.test(action)) authored[action === 'prepare' ? 'add' : 'delete'](which);

      const winner = card.decorator.explain().findLast(({ active }) => active);
      const expected = winner && `${numberOf(winner.origin, winner.condition)}`;
      expect([css(card, 'order'), card.style.zIndex, card.title]).to.eql([
        expected ?? '0',
        expected ?? '',
        expected ?? 'own',
      ]);
    }
    owners.slice(1).forEach((each) => each?.remove());
    expect(rows(card).sort()).to.eql(
      [...authored].map((which) => `Shadowed: ${names[which]}`).sort(),
    );
    for (const which of authored) Card.unprepare(CONDITIONS[names[which]]);
    card.state = 0;
    expect([attributesOf(card), card.root.adoptedStyleSheets.length]).to.eql([{ title: 'own' }, 0]);
    card.remove();
  }

  it('show its winner as they come and go, and leave the element as it was', () => {
    fc.assert(fc.property(fc.array(operation, { maxLength: 40, size: 'max' }), play), {
      seed: 20261221,
      numRuns: 200,
      includeErrorInReport: true,
    });
  });
});
