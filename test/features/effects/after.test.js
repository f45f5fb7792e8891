import { fakeClock } from '../../clock.js';
import { expect } from '@open-wc/testing';
import {
  Decorable,
  after,
  attrs,
  classes,
  compose,
  decoratorOf,
  flags,
  listen,
  props,
  sheet,
  style,
  theme,
  within,
} from 'decorable';
import { decorate } from 'decorable/lit';
import { LitElement, html, render } from 'lit';
import {
  BLACK,
  BLUE,
  GOLD,
  RED,
  attributesOf,
  create,
  css,
  define,
  errors,
  logged,
  mount,
  plainClass,
  shadowClass,
} from '../../helpers.js';

describe('after', () => {
  let clock;
  beforeEach(() => {
    clock = fakeClock();
  });
  const createSelected = (...decorations) =>
    create(plainClass().prepare('selected', ...decorations), 'state="selected"', '<b>Old</b>');

  it('applies every kind of decoration after the delay, and reverts them with its rule', () => {
    const log = [];
    const Card = shadowClass('<b>Old</b>').prepare(
      'selected',
      after(
        300,
        classes('late'),
        sheet({ color: 'red' }),
        flags('favorite'),
        within('b', props({ textContent: 'New' })),
        listen('click', () => log.push('click')),
        logged(log, 'function'),
      ),
    );
    const card = create(Card, 'state="selected"');
    function view() {
      card.click();
      return [
        card.className,
        css(card, 'color'),
        card.stateList.contains('favorite'),
        card.root.textContent,
        ...log.splice(0),
      ];
    }
    clock.tick(299);
    expect(view()).to.eql(['', BLACK, false, 'Old']);
    clock.tick(1);
    expect(view()).to.eql(['late', RED, true, 'New', '+function', 'click']);
    card.state = '';
    expect(view()).to.eql(['', BLACK, false, 'Old', '-function']);
  });

  it('goes on through other transitions, and runs a function once', () => {
    const log = [];
    const card = createSelected(after(300, logged(log, 'a'), within('b', logged(log, 'b'))));
    clock.tick(200);
    card.stateList.add('favorite');
    clock.tick(100);
    card.stateList.remove('favorite');
    card.decorator.refresh();
    expect(log).to.eql(['+a', '+b']);
  });

  it('cancels its timer when the rule ends, and starts from 0 the next time', () => {
    const card = createSelected(after(300, classes('late')));
    clock.tick(200);
    card.state = '';
    expect(clock.countTimers()).to.equal(0);
    card.state = 'selected';
    clock.tick(200);
    expect(card.className).to.equal('');
  });

  for (const [name, nest] of Object.entries({
    'a rule': compose,
    within: (each) => within('b', each),
  })) {
    it(`counts only while the element is connected, in ${name}`, () => {
      const card = createSelected(nest(after(300, classes('late'))));
      const isLate = () => card.outerHTML.includes('late');
      clock.tick(300);
      expect(isLate()).to.equal(true);
      card.remove();
      expect([isLate(), clock.countTimers()]).to.eql([false, 0]);
      mount(card);
      clock.tick(299);
      expect(isLate()).to.equal(false);
      clock.tick(1);
      expect(isLate()).to.equal(true);
    });
  }

  it("keeps its rule's place in the cascade", () => {
    const Card = plainClass()
      .prepare({}, style({ color: 'gold' }), attrs({ title: 'First' }))
      .prepare('selected', after(10, style({ color: 'red' }), attrs({ title: 'Late' })))
      .prepare('favorite', style({ color: 'blue' }));
    const card = create(Card, 'state="selected favorite"');
    const view = () => [css(card, 'color'), card.title];
    clock.tick(10);
    expect(view()).to.eql([BLUE, 'Late']);
    card.state = 'selected';
    expect(view()).to.eql([RED, 'Late']);
    card.state = '';
    expect(view()).to.eql([GOLD, 'First']);
  });

  it('lets a function end the rule, and leaves nothing', () => {
    const log = [];
    const card = createSelected(
      after(10, (element) => void (element.state = ''), classes('late'), logged(log, 'a')),
    );
    clock.tick(10);
    expect([attributesOf(card), log]).to.eql([{}, ['+a', '-a']]);
  });

  it('lets a function undo the direct call that it is in', () => {
    const log = [];
    const paragraph = mount('<p></p>');
    function end() {
      undo();
      return () => log.push('undone');
    }
    const undo = after(10, end, classes('late'), logged(log, 'next'))(paragraph);
    clock.tick(10);
    expect([attributesOf(paragraph), log]).to.eql([{}, ['undone']]);
  });

  it('adds up when it is nested', () => {
    const card = createSelected(after(10, after(20, classes('late'))));
    clock.tick(29);
    expect(card.className).to.equal('');
    clock.tick(1);
    expect(card.className).to.equal('late');
  });

  it('works in a theme, on any object and in decorate()', () => {
    const late = after(10, props({ title: 'Late' }));
    const [card, object, container] = [create(plainClass()), {}, mount('<div></div>')];
    const night = theme(card.constructor).prepare({}, late);
    decoratorOf(object).prepare({}, late);
    const root = render(html`<p ${decorate(late)}></p>`, container);
    const titles = () =>
      [card, object, container.firstElementChild].map(({ title }) => title || '');
    clock.tick(10);
    expect(titles()).to.eql(['Late', 'Late', 'Late']);
    night.remove();
    decoratorOf(object).unprepare({});
    root.setConnected(false);
    expect(titles()).to.eql(['', '', '']);
  });

  for (const state of ['selected', '']) {
    it(`takes its values off a clone whose state is "${state}"`, () => {
      const card = createSelected(after(10, classes('late'), within('b', attrs({ hidden: true }))));
      card.classList.add('mine');
      clock.tick(10);
      const clone = card.cloneNode(true);
      clone.state = state;
      mount(clone);
      const view = () => [clone.className, clone.firstChild.hidden];
      expect(view()).to.eql(['mine', false]);
      clock.tick(10);
      expect(view()).to.eql(state ? ['mine late', true] : ['mine', false]);
    });
  }

  describe('with a delay that', () => {
    it('is a function reads it when the timer starts', () => {
      const Card = plainClass().prepare(
        'selected',
        after((card) => card.delay, classes('late')),
      );
      const card = Object.assign(create(Card), { delay: 50, state: 'selected' });
      card.delay = 5;
      card.decorator.refresh();
      clock.tick(49);
      expect(card.className).to.equal('');
      clock.tick(1);
      expect(card.className).to.equal('late');
    });

    it('is Infinity sets no timer', () => {
      createSelected(after(Infinity, classes('late')));
      expect(clock.countTimers()).to.equal(0);
    });

    it('is too long for setTimeout waits all of it', () => {
      const card = createSelected(after(2 ** 32, classes('late')));
      clock.tick(2 ** 32 - 1);
      expect(card.className).to.equal('');
      clock.tick(1);
      expect(card.className).to.equal('late');
    });

    it('is negative counts it as 0', () => {
      const card = createSelected(after(-Infinity, classes('late')));
      expect(card.className).to.equal('');
      clock.tick(0);
      expect(card.className).to.equal('late');
    });

    for (const delay of [NaN, '300', undefined, null]) {
      it(`is ${delay} throws, or reports it from a function`, () => {
        expect(() => after(delay, classes('late'))).to.throw(
          TypeError,
          'use a number of milliseconds',
        );
        const reported = errors();
        const card = createSelected(
          after(() => delay, classes('late')),
          classes('now'),
        );
        card.stateList.add('favorite');
        expect([reported.length, clock.countTimers(), card.className]).to.eql([1, 0, 'now']);
      });
    }
  });
});

describe('after(0), on Lit,', () => {
  for (const wait of [undefined, 30]) {
    it(`can focus what the change has rendered${wait ? ', even if that is scheduled late' : ''}`, async () => {
      class Editor extends Decorable(LitElement) {
        async scheduleUpdate() {
          if (wait) await new Promise((resolve) => setTimeout(resolve, wait));
          super.scheduleUpdate();
        }
        render() {
          return this.stateList.contains('selected') ? html`<input />` : '';
        }
      }
      const editor = create(define(Editor));
      await editor.updateComplete;
      const input = await new Promise((resolve) => {
        Editor.prepare(
          'selected',
          after(0, ({ shadowRoot }) => resolve(shadowRoot.querySelector('input'))),
        );
        editor.state = 'selected';
      });
      expect(input).to.be.an.instanceOf(HTMLInputElement);
    });
  }
});
