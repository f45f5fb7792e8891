import { expect } from '@open-wc/testing';
import { activate, decoratorOf, flags, theme, within } from 'decorable';
import { create, define, errors, mount, plainClass, shadowClass, tick } from '../../helpers.js';
import { click, keyDown, keyUp, press } from '../../input.js';
import { BASES, buttonOn, switchOn } from '../forms/switches.js';

const cancel = (event) => event.preventDefault();
const on = (node, type, listener, capture) => node.addEventListener(type, listener, capture);

/** Each is done with real input, to a control in `<label>`, between two fields in a long page. */
const SCENES = {
  'a click': ({ el }) => click(el),
  'a click on its label': ({ page }) => click(page.querySelector('b')),
  'a click that an ancestor cancels': ({ el, page }) => (on(page, 'click', cancel), click(el)),
  'a click that is stopped on the spot': ({ el }) => (
    on(el, 'click', (event) => event.stopImmediatePropagation()),
    click(el)
  ),
  'a click from script that is stopped on the spot': ({ el }) => (
    on(el, 'click', (event) => event.stopImmediatePropagation()),
    el.click()
  ),
  'a click that never arrives': ({ el, page }) => (
    on(page, 'click', (event) => event.stopPropagation(), true),
    click(el)
  ),
  'a click while it is disabled': ({ el }) => ((el.disabled = true), click(el)),
  Space: () => press(' '),
  'Space going down': async ({ seen, el }) => {
    await keyDown(' ');
    seen.push(`held ${el.checked}`);
    await keyUp(' ');
  },
  'Space that is stopped on the spot': ({ el }) => (
    on(el, 'keydown', (event) => event.stopImmediatePropagation()),
    press(' ')
  ),
  'Space that went down elsewhere': async ({ el, page }) => {
    page.firstChild.focus();
    await keyDown(' ');
    el.focus();
    await keyUp(' ');
  },
  Enter: () => press('Enter'),
  'Enter going down': async ({ seen }) => {
    await keyDown('Enter');
    seen.push('held');
    await keyUp('Enter');
  },
  'Enter that an ancestor cancels': ({ page }) => (on(page, 'keydown', cancel), press('Enter')),
  'another key': () => press('a'),
};

async function play(scene, opening) {
  const tag = opening.split(' ')[0];
  const page = mount(
    `<div style="height: 100px; overflow: auto"><input><label><${opening}></${tag}><b>Label</b></label><p style="height: 900px"></div>`,
  );
  const el = page.querySelector('label').firstChild;
  await tick();
  const seen = [];
  on(el, 'click', () => seen.push('click'));
  for (const type of ['input', 'change']) on(el, type, () => seen.push(type));
  el.focus();
  await scene({ el, page, seen });
  await new Promise((resolve) => setTimeout(resolve, 40));
  seen.push(el.checked, page.scrollTop);
  page.remove();
  return seen;
}

for (const [name, Base] of Object.entries(BASES)) {
  const pairs = [
    [define(switchOn(Base)), 'input type="checkbox"'],
    [define(buttonOn(Base)), 'button'],
  ];
  for (const [{ tag }, native] of pairs) {
    describe(`activate on ${name}, as <${native}>`, () => {
      for (const [title, scene] of Object.entries(SCENES)) {
        // Only a form-associated element has labels.
        if (native === 'button' && title.includes('label')) continue;
        it(title, async () => expect(await play(scene, tag)).to.eql(await play(scene, native)));
      }
    });
  }
}

describe('activate', () => {
  const Switch = define(switchOn(BASES.Lit, { states: ['loading'] })).prepare(
    'loading',
    flags('disabled'),
  );

  it('works before the first render, and not while disconnected', () => {
    const el = mount(new Switch());
    el.click();
    expect([el.hasUpdated, el.checked]).to.eql([false, true]);
    el.remove();
    el.click();
    expect([el.checked, Object.hasOwn(el, 'click')]).to.eql([true, false]);
  });

  // Chromium's own controls agree. Those of Firefox and WebKit click.
  it('makes no click of a Space if the focus has left and returned', async () => {
    const el = create(Switch);
    el.focus();
    await keyDown(' ');
    mount('<input>').focus();
    el.focus();
    await keyUp(' ');
    expect(el.checked).to.equal(false);
  });

  it('makes no click of a Space that is cancelled, or that only repeats here', async () => {
    const el = create(Switch);
    el.focus();
    for (const [type, repeat] of [
      ['keydown', true],
      ['keyup', false],
    ]) {
      el.dispatchEvent(
        new KeyboardEvent(type, { key: ' ', repeat, bubbles: true, cancelable: true }),
      );
    }
    on(el.parentNode, 'keydown', cancel);
    await press(' ');
    expect(el.checked).to.equal(false);
  });

  it('lets no click bubble while a flag disables it', async () => {
    const el = create(Switch, 'state="loading" tabindex="0"');
    const heard = [];
    for (const node of [el, el.parentNode]) on(node, 'click', () => heard.push(node));
    await click(el);
    el.click();
    el.focus();
    await press(' ');
    expect([el.checked, heard]).to.eql([false, []]);
  });

  for (const mode of ['open', 'closed']) {
    it(`leaves a link, a button and a field their own input, in a root that is ${mode}`, async () => {
      let count = 0;
      const content = '<a href="#">a</a> <button>b</button> <input> <i>i</i> <slot></slot>';
      const el = create(
        shadowClass(content, {}, mode).prepare(
          {},
          activate(() => count++),
        ),
        '',
        `<${Switch.tag}></${Switch.tag}>`,
      );
      const [link, button, input, plain] = el.root.children;
      on(link, 'click', cancel);
      for (const inner of [link, button, el.firstChild, input]) {
        await click(inner);
        inner.focus();
        await press(' ');
      }
      expect([count, input.value]).to.eql([0, ' ']);
      await click(plain);
      expect(count).to.equal(1);
    });
  }

  it('makes one click for several handlers, of which one may throw', async () => {
    const reported = errors();
    const Class = define(switchOn(BASES.HTMLElement));
    const log = [];
    const extra = theme(Class).prepare(
      {},
      activate(() => {
        throw new Error('Broken');
      }),
      activate((el, event) => log.push([el.checked, event.type])),
    );
    const el = create(Class);
    el.focus();
    await press(' ');
    await press('Enter');
    extra.remove();
    await press('Enter');
    expect([log, el.checked, reported]).to.eql([
      [
        [true, 'click'],
        [false, 'click'],
      ],
      false,
      ['Broken', 'Broken'],
    ]);
  });

  it('works through within and decoratorOf, and gives a native button one click', async () => {
    const log = [];
    const record = activate((el) => log.push(el.localName));
    const list = create(
      plainClass().prepare({}, within('button', record)),
      '',
      '<button>b</button>',
    );
    const p = mount('<p tabindex="0">p</p>');
    const decorator = decoratorOf(p).prepare({}, record);
    for (const el of [list.firstChild, p]) {
      el.focus();
      await press('Enter');
      await press(' ');
    }
    decorator.state = 'disabled';
    p.click();
    expect(log).to.eql(['button', 'button', 'p', 'p']);
  });

  it('names the fix for bad arguments', () => {
    expect(() => activate({ keys: [' '] })).to.throw(TypeError, 'activate(undefined, {');
    for (const options of [{ keys: ['Space'] }, { keys: ' ' }, { key: [' '] }, [' '], null]) {
      expect(() => activate(undefined, options)).to.throw(TypeError, "{ keys: [' ', 'Enter'] }");
    }
  });
});
