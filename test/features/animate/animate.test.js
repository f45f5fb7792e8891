import { expect } from '@open-wc/testing';
import { animate, decoratorOf, effect, sheet, style, within } from 'decorable';
import {
  BLACK,
  attributesOf,
  create,
  css,
  mount,
  nextFrame,
  shadowClass,
  stub,
} from '../../helpers.js';
import { SLOW, opacity, select } from './slow.js';

const START =
  'display:block;color:rgb(0,0,0);opacity:1;border-radius:0px;transform:translateX(0px)';
const END = {
  color: 'rgb(200, 0, 0)',
  opacity: 0.5,
  borderRadius: '20px',
  transform: 'translateX(100px)',
};
const END_CSS = 'color:rgb(200,0,0);opacity:0.5;border-radius:20px;transform:translateX(100px)';
const HALFWAY = ['rgb(100, 0, 0)', '0.75', '10px', 'matrix(1, 0, 0, 1, 50, 0)'];

const lookOf = (target) =>
  ['color', 'opacity', 'border-top-left-radius', 'transform'].map((name) => css(target, name));
const animationsOf = (element) => [
  ...element.getAnimations({ subtree: true }),
  ...(element.root?.getAnimations() ?? []),
];
const tweensOf = (element) => animationsOf(element).filter((each) => each instanceof CSSTransition);

function seek(element, progress) {
  for (const tween of tweensOf(element)) {
    tween.pause();
    tween.currentTime = progress * tween.effect.getTiming().duration;
  }
}
const finish = (...elements) => elements.flatMap(tweensOf).forEach((tween) => tween.finish());

const cardClass = (rules = '', mode) =>
  shadowClass(`<b></b><style>:host, b { ${START} } ${rules}</style>`, {}, mode);
const fading = (rules) => cardClass(rules).prepare('selected', sheet({ opacity: 0 }));

describe('animate', () => {
  const paint = (target) => void Object.assign(target.style, END);
  const sources = {
    style: () => cardClass().prepare('selected', style(END), within('b', style(END))),
    sheet: () => cardClass().prepare('selected', sheet({ ...END, b: END })),
    'sheet in a closed root': () =>
      cardClass('', 'closed').prepare('selected', sheet({ '&, b': END })),
    'a function': () =>
      cardClass().prepare('selected', paint, (card) => paint(card.root.firstChild)),
    "the author's rule": () =>
      cardClass(`:host(:state(selected)), :host(:state(selected)) b { ${END_CSS} }`),
    apply: () => cardClass(),
  };
  for (const [source, makeClass] of Object.entries(sources)) {
    it(`tweens the host and its shadow content from ${source}`, async () => {
      const card = create(makeClass());
      const sheets = card.root.adoptedStyleSheets.length;
      const done =
        source === 'apply'
          ? animate(SLOW, () => card.decorator.apply(style(END), within('b', style(END))))
          : select(card);
      seek(card, 0.5);
      expect([card, card.root.firstChild].map(lookOf)).to.eql([HALFWAY, HALFWAY]);
      finish(card);
      expect(await done).to.equal(true);
      expect([opacity(card), card.root.adoptedStyleSheets.length]).to.eql([0.5, sheets]);
    });
  }

  it('tweens a plain element and its descendants, and no neighbour', async () => {
    const div = mount(`<div style="${START}"><b style="${START}"></b></div><p></p>`);
    const decorator = decoratorOf(div).prepare('selected', style(END), within('b', style(END)));
    const done = select(decorator);
    div.nextSibling.style.opacity = 0;
    seek(div, 0.5);
    expect([div, div.firstChild].map(lookOf)).to.eql([HALFWAY, HALFWAY]);
    expect(opacity(div.nextSibling)).to.equal(0);
    finish(div);
    expect(await done).to.equal(true);
    expect([div.getAttributeNames(), document.adoptedStyleSheets.length]).to.eql([['style'], 0]);
  });

  it('changes the state, the attribute and fires the event at once', () => {
    const card = create(fading());
    let events = 0;
    card.addEventListener('statechange', () => events++);
    select(card, { duration: 5000, delay: 250, easing: 'ease-in' });
    expect([card.state, attributesOf(card), events]).to.eql([4, { state: 'selected' }, 1]);
    expect(tweensOf(card)[0].effect.getTiming()).to.include({ duration: 5000, delay: 250 });
    expect(opacity(card)).to.equal(1);
  });

  it('runs to its end by itself when children inherit what changes', async () => {
    const Class = shadowClass('<p style="border:solid"><b>text</b></p><slot></slot>');
    const card = create(
      Class.prepare('selected', sheet({ color: 'red', fontSize: '30px' })),
      '',
      '<i><u>text</u></i>',
    );
    expect(await select(card, 200)).to.equal(true);
    expect(
      [card.root.querySelector('b'), card.querySelector('u')].map((each) => css(each, 'font-size')),
    ).to.eql(['30px', '30px']);
    expect(animationsOf(card)).to.eql([]);
  });

  it('keeps what is inherited in step with the host', async () => {
    const card = create(
      shadowClass('<p><b>text</b></p>').prepare('selected', sheet({ color: END.color })),
    );
    select(card);
    await nextFrame();
    seek(card, 0.5);
    expect(css(card.root.querySelector('b'), 'color')).to.equal(HALFWAY[0]);
  });

  it('reverses from what is on screen, and the first promise gives false', async () => {
    const card = create(fading());
    const first = select(card);
    seek(card, 0.5);
    const second = animate(SLOW, () => (card.state = 0));
    expect(opacity(card)).to.equal(0.5);
    expect(await first).to.equal(false);
    seek(card, 0.5);
    expect(opacity(card)).to.equal(0.75);
    finish(card);
    expect([await second, opacity(card)]).to.eql([true, 1]);
  });

  it('settles when the element is removed', async () => {
    const card = create(fading());
    const done = select(card);
    card.remove();
    expect([await done, card.root.adoptedStyleSheets.length]).to.eql([false, 1]);
  });

  it('gives nested blocks their own timing, and the outer waits for all', async () => {
    const cards = [0, 1, 2].map(() => create(fading()));
    let settled = false;
    const outer = animate(1e7, () => {
      cards[0].state = 'selected';
      select(cards[1], 2e7);
      cards[2].state = 'selected';
    }).finally(() => (settled = true));
    expect(cards.map((card) => tweensOf(card)[0].effect.getTiming().duration)).to.eql([
      1e7, 2e7, 1e7,
    ]);
    finish(cards[0], cards[2]);
    await nextFrame();
    expect(settled).to.equal(false);
    finish(cards[1]);
    expect([await outer, cards.map(opacity)]).to.eql([true, [0, 0, 0]]);
  });

  it('lets overlapping blocks on one element end apart', async () => {
    const card = create(fading().prepare('favorite', style({ borderRadius: '20px' })));
    const first = select(card);
    const [fade] = tweensOf(card);
    const second = animate(SLOW, () => card.stateList.add('favorite'));
    tweensOf(card)
      .filter((tween) => tween !== fade)
      .forEach((tween) => tween.finish());
    expect(await second).to.equal(true);
    seek(card, 0.5);
    expect([opacity(card), css(card, 'border-top-left-radius')]).to.eql([0.5, '20px']);
    finish(card);
    expect([await first, opacity(card), card.root.adoptedStyleSheets.length]).to.eql([true, 0, 1]);
  });

  it('tweens a change that is asked for inside a transition', async () => {
    const card = create(
      fading().prepare(
        'favorite',
        effect((target) => void (done = select(target))),
      ),
    );
    let done;
    card.state = 'favorite';
    await null;
    seek(card, 0.5);
    expect(opacity(card)).to.equal(0.5);
    finish(card);
    expect(await done).to.equal(true);
  });

  it('does not wait for a spinner, and leaves the own transition intact', async () => {
    const card = create(
      fading(
        'b { animation: spin 1s infinite } @keyframes spin { to { rotate: 1turn } } :host { transition: top 3s }',
      ),
    );
    const done = select(card);
    await nextFrame();
    seek(card, 0.5);
    expect(opacity(card)).to.equal(0.5);
    finish(card);
    expect([await done, animationsOf(card).length]).to.eql([true, 1]);
    expect(['property', 'duration'].map((part) => css(card, `transition-${part}`))).to.eql([
      'top',
      '3s',
    ]);
  });

  it('leaves nothing behind a block that throws', async () => {
    const card = create(fading());
    const div = mount('<div></div>');
    const error = await animate(SLOW, () => {
      card.state = 'selected';
      decoratorOf(div).state = 'selected';
      throw new Error('no');
    }).catch((reason) => reason);
    expect([
      error.message,
      opacity(card),
      card.root.adoptedStyleSheets.length,
      attributesOf(div),
    ]).to.eql(['no', 0, 1, {}]);
    card.state = 0;
    expect(opacity(card)).to.equal(1);
  });

  it('leaves a change before or after the block instant, even in mid-flight', async () => {
    const card = create(fading().prepare('favorite', sheet({ color: 'red' })));
    css(card, 'color');
    card.state = 'favorite';
    const done = animate(SLOW, () => card.stateList.add('selected'));
    expect(css(card, 'color')).to.equal('rgb(255, 0, 0)');
    seek(card, 0.5);
    card.state = 0;
    expect([css(card, 'color'), opacity(card), await done]).to.eql([BLACK, 1, false]);
  });

  it('shows the end at once under reduced motion', async () => {
    stub(window, 'matchMedia', (query) => ({
      matches: query === '(prefers-reduced-motion: reduce)',
    }));
    const card = create(fading());
    const done = select(card, { ...SLOW, delay: 1000 });
    expect([opacity(card), await done]).to.eql([0, true]);
  });

  it('gives true when there is nothing to tween', async () => {
    expect(await animate(SLOW, () => {})).to.equal(true);
    expect(await select(decoratorOf({}))).to.equal(true);
    expect(await select(new (fading())())).to.equal(true);
  });

  it('refuses bad options before the block runs', () => {
    const block = () => expect.fail('the block ran');
    for (const options of [-1, NaN, Infinity, '1s', {}, undefined, { duration: -1 }]) {
      expect(() => animate(options, block)).to.throw(RangeError, 'Bad duration');
    }
    expect(() => animate(1)).to.throw(TypeError, 'Bad block');
    expect(() => animate({ duration: 1, delay: NaN }, block)).to.throw(RangeError, 'Bad delay');
    for (const easing of ['bouncy', 'ease, linear', 'ease} b {order: 1', 'var(--e)']) {
      expect(() => animate({ duration: 1, easing }, block)).to.throw(TypeError, `"${easing}"`);
    }
  });
});
