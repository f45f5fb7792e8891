import { expect } from '@open-wc/testing';
import { attribute, classes, decoratorOf, theme } from 'decorable';
import { plainClass, warnings } from '../../helpers.js';

const options = {
  states: ['idle', 'busy', 'open'],
  exclusive: [['idle', 'busy']],
  sources: { size: attribute(['medium', 'small']) },
};

describe('a condition that can never match', () => {
  for (const [condition, cause] of [
    ['normal', /one flag of "size" is always on/],
    [{ exactly: 'open' }, /one flag of "size" is always on/],
    [{ not: 'size-medium size-small' }, /one flag of "size" is always on/],
    ['idle busy', /idle and busy exclude each other/],
    [{ all: 'size-medium size-small' }, /size-medium and size-small exclude each other/],
    [{ all: 'open', not: 'open' }, /both requires and forbids/],
    [{ any: 'idle open', not: 'idle open' }, /both requires and forbids/],
  ]) {
    it(`is warned of once: ${JSON.stringify(condition)}`, () => {
      const messages = warnings();
      plainClass(options).prepare(condition, classes('a')).prepare(condition, classes('b'));
      expect(messages).to.have.length(1);
      expect(messages[0])
        .to.match(/^Plain: The condition ".*" never matches/)
        .and.match(cause);
    });
  }

  it('is warned of in a theme and on an object too', () => {
    const messages = warnings();
    theme(plainClass(options), 'night').prepare('idle busy');
    decoratorOf(document.createElement('p'), options).prepare('idle busy');
    expect(messages).to.have.length(2);
  });

  it('is not confused with one that can', () => {
    const messages = warnings();
    const Card = plainClass(options);
    for (const condition of [
      {},
      'idle open size-small',
      { exactly: 'open size-medium' },
      { any: 'idle busy' },
      { any: 'normal open' },
      { not: 'idle busy size-small' },
      { not: 'normal' },
    ]) {
      Card.prepare(condition);
    }
    plainClass().prepare('normal');
    expect(messages).to.eql([]);
  });
});

describe('a condition with a key that is not known', () => {
  for (const key of ['notany', 'allall', 'all,not', '']) {
    it(`throws for "${key}"`, () => {
      expect(() => plainClass().prepare({ [key]: 'selected' })).to.throw(
        TypeError,
        'Bad condition',
      );
    });
  }
});
