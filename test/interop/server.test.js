import { expect } from '@open-wc/testing';
import { BLACK, RED, css, openFrame, tick } from '../helpers.js';

const cardsOf = (page) => [...page.querySelectorAll('x-card, x-field-card')];
const contentOf = (card) => card.shadowRoot.querySelector('b');
const lookOf = (card) => [
  +css(card, 'order'),
  css(contentOf(card), 'color'),
  contentOf(card).textContent,
];
const LOOKS = [
  [1, RED, 'selected'],
  [1, RED, 'favorite selected'],
  [1, RED, 'selected'],
  [1, RED, 'selected'],
  [1, RED, 'selected'],
  [3, BLACK, ''],
  [2, BLACK, 'disabled'],
];

describe('rendered on a server', () => {
  const src = '/test/pages/ssr.html';

  it('shows each state with JavaScript off, and keeps a value inside its rule', async () => {
    const page = await openFrame({ src, sandbox: 'allow-same-origin' });
    const cards = cardsOf(page);
    expect(cards.map(lookOf)).to.eql(LOOKS);
    expect(css(cards[0], 'content', '::after')).to.equal('"</style><i id=escaped>"');
    expect(cards[0].shadowRoot.querySelector('i')).to.equal(null);
  });

  it('hydrates with no warning and no change of look, and then follows the state', async () => {
    const page = await openFrame({ src });
    const cards = cardsOf(page);
    const contents = cards.map(contentOf);
    const problems = [];
    const view = page.defaultView;
    view.console.warn =
      view.onerror =
      view.onunhandledrejection =
        (message) => problems.push(`${message}`);
    await view.eval(`import('/test/pages/ssr-hydrate.js')`);
    expect(cards.map(lookOf)).to.eql(LOOKS);
    await tick();
    expect(cards.map(lookOf)).to.eql(LOOKS);
    expect(cards.every((card, index) => contentOf(card) === contents[index])).to.equal(true);
    expect(css(contents[0], 'flex-grow')).to.equal('3');

    cards[0].state = 0;
    await cards[0].updateComplete;
    expect(lookOf(cards[0])).to.eql([3, BLACK, '']);
    expect(problems.filter((message) => !message.includes('dev mode'))).to.eql([]);
  });
});
