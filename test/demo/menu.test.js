import { expect } from '@open-wc/testing';
import { css, mount } from '../helpers.js';
import { click, press } from '../input.js';
import './examples.js';

const MENU = `<x-menu>
  <button id="sort" type="button" aria-expanded="false">Sort</button>
  <menu hidden><li><button id="title">Title</button></li><li><button id="year">Year</button></li></menu>
</x-menu>`;
const OPEN = { expanded: 'true', isShown: true, overflow: 'hidden' };
const CLOSED = { expanded: 'false', isShown: false, overflow: 'visible' };

const byId = (id) => document.getElementById(id);
const focused = () => document.activeElement.id;
const view = (menu) => ({
  expanded: menu.querySelector('button').ariaExpanded,
  isShown: !menu.querySelector('menu').hidden,
  overflow: css(document.documentElement, 'overflow'),
});

async function opened() {
  const menu = mount(`<div><p id="text">Text</p>${MENU}<input id="field"></div>`).children[1];
  expect(view(menu)).to.eql(CLOSED);
  await click(byId('sort'));
  return menu;
}

describe('a menu', () => {
  it('opens on a click, takes the focus and locks scrolling', async () => {
    expect([view(await opened()), focused()]).to.eql([OPEN, 'title']);
  });

  for (const key of ['Enter', ' ']) {
    it(`opens on "${key}", without choosing its first item`, async () => {
      const menu = mount(MENU);
      byId('sort').focus();
      await press(key);
      expect([view(menu), focused()]).to.eql([OPEN, 'title']);
    });
  }

  for (const [way, close, focus] of [
    ['Escape', () => press('Escape'), 'sort'],
    ['a click on its button', () => click(byId('sort')), 'sort'],
    ['a click on an item', () => click(byId('year')), 'sort'],
    ['Enter on an item', () => press('Enter'), 'sort'],
    ['a click on text outside', () => click(byId('text')), ''],
    ['a click in a field outside', () => click(byId('field')), 'field'],
    ['Tab past its last item', () => press('Tab').then(() => press('Tab')), 'field'],
  ]) {
    it(`closes on ${way}, with the focus on ${focus || 'nothing'}`, async () => {
      const menu = await opened();
      await close();
      expect([view(menu), focused()]).to.eql([CLOSED, focus]);
    });
  }

  it('stays open while Tab moves between its items', async () => {
    const menu = await opened();
    await press('Tab');
    expect([view(menu), focused()]).to.eql([OPEN, 'year']);
  });

  it('stays closed if the item that is clicked has closed it', async () => {
    const menu = await opened();
    byId('year').onclick = () => (menu.state = '');
    await click(byId('year'));
    expect(view(menu)).to.eql(CLOSED);
  });

  it('hands the focus and the lock to another menu that opens', async () => {
    const first = await opened();
    const second = mount(MENU);
    second.querySelector('button').click();
    expect([first.state, view(second), second.matches(':focus-within')]).to.eql([0, OPEN, true]);
    await press('Escape');
    expect(view(second)).to.eql(CLOSED);
  });

  it('unlocks scrolling and hears nothing once it is removed', async () => {
    const menu = await opened();
    menu.remove();
    await press('Escape');
    await click(byId('field'));
    expect([menu.stateList.value, view(menu).overflow]).to.eql(['open', 'visible']);
  });
});
