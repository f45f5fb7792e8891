import { expect } from '@open-wc/testing';
import {
  Decorable,
  animate,
  attribute,
  decoratorOf,
  reactive,
  sheet,
  style,
  within,
} from 'decorable';
import { LitElement, css as litCss, html } from 'lit';
import {
  attributesOf,
  create,
  css,
  define,
  mount,
  openFrame,
  shadowClass,
  tick,
} from '../../helpers.js';
import { SLOW, opacity, select } from './slow.js';

const CHROMIUM = CSS.supports('interpolate-size', 'allow-keywords');

function treesIn(tree) {
  const roots = [...tree.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [tree, ...roots.flatMap(treesIn)];
}
const tweens = () => treesIn(document).flatMap((tree) => tree.getAnimations());
function halfway() {
  for (const tween of tweens()) {
    tween.pause();
    tween.currentTime = tween.effect.getTiming().duration / 2;
  }
}
const finish = () => tweens().forEach((tween) => tween.finish());
const fading = (content) => shadowClass(content).prepare('selected', sheet({ opacity: 0 }));

/** Whether this engine's own CSS can fade out to `display: none`. */
function fadesOut() {
  const p = mount('<p style="transition: display 1s allow-discrete"></p>');
  css(p, 'display');
  p.style.display = 'none';
  const can = css(p, 'display') !== 'none';
  p.remove();
  return can;
}

describe('animate', () => {
  it('tweens through a flush in the block', async () => {
    const card = create(
      fading().prepare('favorite selected', (element) => void element.scrollIntoView()),
    );
    const done = animate(SLOW, () => (card.state = 'favorite selected'));
    halfway();
    expect(opacity(card)).to.equal(0.5);
    finish();
    expect([await done, opacity(card)]).to.eql([true, 0]);
  });

  for (const own of ['none', 'opacity 5s, display 5s allow-discrete']) {
    it(`fades out before hiding where the engine can, over a transition of ${own}`, async () => {
      const can = fadesOut();
      const Toast = shadowClass(`<style>:host { display: block; transition: ${own} }</style>`);
      const toast = create(Toast.prepare('selected', sheet({ display: 'none', opacity: 0 })));
      const done = select(toast);
      halfway();
      expect([css(toast, 'display'), opacity(toast)]).to.eql(can ? ['block', 0.5] : ['none', 0]);
      finish();
      expect([await done, css(toast, 'display')]).to.eql([true, 'none']);
    });
  }

  it('fades in from @starting-style', () => {
    const Toast = shadowClass('<style>:host { display: none }</style>');
    const toast = create(
      Toast.prepare(
        'selected',
        sheet('display: block; opacity: 1; @starting-style { opacity: 0 }'),
      ),
    );
    select(toast);
    halfway();
    expect([css(toast, 'display'), opacity(toast)]).to.eql(['block', 0.5]);
  });

  it('opens to an automatic height where the engine can', async () => {
    const Panel = shadowClass(
      '<style>:host { display: block; height: 0 } p { height: 100px; margin: 0 }</style><p>',
    );
    const panel = create(Panel.prepare('selected', sheet({ height: 'auto' })));
    const done = select(panel);
    halfway();
    expect(panel.offsetHeight).to.equal(CHROMIUM ? 50 : 100);
    finish();
    expect([await done, panel.offsetHeight]).to.eql([true, 100]);
  });

  it('changes at once what has no values in between', () => {
    const Class = fading('<style>:host { display: block }</style>');
    const card = create(
      Class.prepare('favorite', sheet({ display: 'flex', cursor: 'wait', '--word': 'a' })),
    );
    animate(SLOW, () => (card.state = 'favorite selected'));
    expect(['display', 'cursor', '--word', 'opacity'].map((name) => css(card, name))).to.eql([
      'flex',
      'wait',
      'a',
      '1',
    ]);
  });

  it('tweens a registered custom property', () => {
    CSS.registerProperty({ name: '--turn', syntax: '<number>', inherits: false, initialValue: 0 });
    const card = create(shadowClass().prepare('selected', style({ '--turn': 10 })));
    select(card);
    halfway();
    expect(+css(card, '--turn')).to.equal(5);
  });

  it('tweens grandchildren, and the inside of a slotted component', () => {
    const { tag } = shadowClass('<i style="opacity: var(--o, 1)"></i>');
    const Class = shadowClass().prepare('selected', sheet({ '--o': 0 }));
    const card = create(Class, '', `<p><b style="opacity: var(--o, 1)"></b><${tag}></${tag}></p>`);
    select(card);
    halfway();
    expect([card.querySelector('b'), card.querySelector(tag).root.firstChild].map(opacity)).to.eql([
      0.5, 0.5,
    ]);
  });

  it('tweens a slotted child while its parent is in flight', () => {
    const card = create(fading(), '', '<p></p>');
    select(card);
    select(decoratorOf(card.firstChild).prepare('selected', style({ opacity: 0 })));
    halfway();
    expect([card, card.firstChild].map(opacity)).to.eql([0.5, 0.5]);
  });

  describe('on Lit', () => {
    const Bar = define(
      class extends LitElement {
        static properties = { level: {} };
        render = () => html`<i style="opacity: ${this.level}"></i>`;
      },
    );
    class Card extends Decorable(LitElement, {
      states: ['selected'],
      sources: { dim: reactive(), off: attribute() },
    }) {
      static properties = { dim: {}, label: {} };
      static styles = litCss`.on { opacity: 0 }`;
      bar = new Bar();
      render() {
        this.bar.level = this.state ? 0 : 1;
        return html`<b class=${this.state ? 'on' : ''}></b>${this.bar}`;
      }
    }
    define(Card);
    const changes = {
      'the state': (card) => (card.state = 'selected'),
      'an attribute source': (card) => (card.off = true),
      'a reactive source': (card) => (card.dim = true),
      'the state, with a render waiting': (card) =>
        Object.assign(card, { label: 'a', state: 'selected' }),
    };
    for (const [what, change] of Object.entries(changes)) {
      it(`tweens the render that follows a change to ${what}`, async () => {
        const card = create(Card);
        await tick();
        const done = animate(SLOW, () => change(card));
        await tick();
        halfway();
        expect(
          [card.renderRoot.querySelector('b'), card.bar.renderRoot.querySelector('i')].map(opacity),
        ).to.eql([0.5, 0.5]);
        finish();
        expect(await done).to.equal(true);
      });
    }
  });

  it('tweens a change to an attribute that decoratorOf follows', () => {
    const p = mount('<p></p>');
    decoratorOf(p, { sources: { off: attribute() } }).prepare('off', style({ opacity: 0 }));
    animate(SLOW, () => p.setAttribute('off', ''));
    halfway();
    expect(opacity(p)).to.equal(0.5);
  });

  it('leaves the transitions of what it did not change, and does not wait for them', async () => {
    const card = create(
      fading(
        '<b style="transition: opacity 5000s linear"></b><i style="transition: order 9s"></i>',
      ),
    );
    const [b, i] = card.root.children;
    opacity(b);
    b.style.opacity = 0;
    const done = select(card, 50);
    expect([css(i, 'transition-property'), css(i, 'transition-duration')]).to.eql(['order', '9s']);
    expect(await done).to.equal(true);
    halfway();
    expect(opacity(b)).to.equal(0.5);
  });

  it('leaves no mark for a clone to copy, and follows an element that moves down', async () => {
    const list = mount('<ul><li style="transition: top 1s"></li></ul>');
    const item = list.firstChild;
    const done = select(
      decoratorOf(list).prepare('selected', within('li:not(.new)', style({ opacity: 0 }))),
    );
    expect(attributesOf(list.cloneNode())).to.eql({});
    list.insertAdjacentHTML('afterbegin', '<li class="new"></li>');
    await tick();
    halfway();
    expect(opacity(item)).to.equal(0.5);
    finish();
    expect([await done, document.adoptedStyleSheets.length]).to.eql([true, 0]);
  });

  it('settles when its iframe is removed', async () => {
    const page = await openFrame({ srcdoc: '<p>text</p>' });
    const done = select(
      decoratorOf(page.body.firstChild).prepare('selected', style({ opacity: 0 })),
    );
    page.defaultView.frameElement.remove();
    expect(await done).to.equal(false);
  });

  it('tweens what the decorator of a document changes', async () => {
    const page = await openFrame({ srcdoc: '<p>text</p>' });
    const done = select(
      decoratorOf(page).prepare('selected', ({ body }) => style({ opacity: 0 })(body)),
    );
    const [tween] = page.getAnimations();
    tween.currentTime = SLOW.duration / 2;
    expect(opacity(page.body)).to.equal(0.5);
    tween.finish();
    expect(await done).to.equal(true);
  });
});
