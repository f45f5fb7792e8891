import { expect } from '@open-wc/testing';
import SlButton from '@shoelace-style/shoelace/dist/components/button/button.component.js';
import { attrs, classes, effect, props, within } from 'decorable';
import { create, define, errors, plainClass, tick } from '../../helpers.js';

async function rest() {
  for (let turn = 0; turn < 4; turn++) await tick();
}

describe('within, on a child that reflects later,', () => {
  const { tag } = define(class extends SlButton {});
  const ways = {
    props: props({ disabled: true }),
    'an effect': effect((button) => ((button.disabled = true), () => (button.disabled = false))),
  };
  for (const [way, decoration] of Object.entries(ways)) {
    it(`runs ${way} once`, async () => {
      let runs = 0;
      const count = effect(() => void runs++);
      const element = create(
        plainClass().prepare('disabled', within(`${tag}:not([disabled])`, decoration, count)),
        '',
        `<${tag}></${tag}>`,
      );
      await rest();
      element.state = 'disabled';
      await rest();
      expect([runs, element.firstChild.disabled]).to.eql([1, true]);
      element.state = 0;
      expect(element.firstChild.disabled).to.equal(false);
    });
  }
});

describe('a loop', () => {
  const adding = (count) =>
    within(
      'i',
      effect((i) => void i.insertAdjacentHTML('afterend', '<i></i>'.repeat(count))),
    );
  const loops = {
    'that adds a match for each': [adding(1)],
    'that adds three for each': [adding(3)],
    'between two withins': [
      within('i:not([lang])', classes('a')),
      within('.a', attrs({ lang: 'fr' })),
    ],
  };
  for (const [kind, decorations] of Object.entries(loops)) {
    it(`${kind} comes to an end`, async () => {
      errors();
      const element = create(plainClass().prepare({}, ...decorations), '', '<i></i>');
      element.hidden = true;
      await rest();
      let changes = 0;
      new MutationObserver(() => changes++).observe(element, {
        subtree: true,
        childList: true,
        attributes: true,
      });
      await rest();
      expect(changes).to.equal(0);
    });
  }

  it('of transitions that each cause two comes to an end, with an error', () => {
    const reported = errors();
    const element = create(plainClass());
    element.addEventListener('statechange', () =>
      ['selected', 'favorite'].forEach((flag) => element.stateList.toggle(flag)),
    );
    element.state = 'disabled';
    expect(reported).to.have.length(1);
  });
});

describe('no loop', () => {
  it('is seen where the page, and not a property, stops a match', async () => {
    const Class = plainClass().prepare('selected', within('.x:enabled', props({ title: 't' })));
    const element = create(Class, '', '<button class="x"></button>');
    element.state = 'selected';
    element.firstChild.className = '';
    await tick();
    expect(element.firstChild.title).to.equal('');
  });

  it('is seen in 150 rows that each refresh their list', () => {
    const reported = errors();
    const Row = plainClass().prepare(
      'selected',
      effect(() => void list.decorator.refresh()),
    );
    const list = create(plainClass(), '', `<${Row.tag}></${Row.tag}>`.repeat(150));
    list.decorator
      .prepare({}, () => void (list.title = list.querySelectorAll('[state]').length))
      .prepare(
        'selected',
        effect(() => [...list.children].forEach((row) => (row.state = 'selected'))),
      );
    list.state = 'selected';
    expect([list.title, reported]).to.eql(['150', []]);
  });

  it('is seen in a thousand matches that come a microtask apart', async () => {
    const reported = errors();
    const list = create(plainClass().prepare({}, within('i', classes('a'))));
    for (let row = 0; row < 1000; row++) await list.append(document.createElement('i'));
    await rest();
    expect([list.querySelectorAll('.a').length, reported]).to.eql([1000, []]);
  });
});
