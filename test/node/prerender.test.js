import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { Decorable, after, attribute, flags, listen, reactive, sheet, task } from 'decorable';
import { LitElement, html } from 'lit';
import { useBrowser } from './helpers.js';

const toHtml = (template) => collectResultSync(render(template));

describe('on a server', () => {
  const open = useBrowser();

  /** The `order` of each element of a template, in a page that has no script. */
  async function ordersOf(test, template) {
    const folder = mkdtempSync(join(tmpdir(), 'decorable-'));
    test.after(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'page.html');
    writeFileSync(path, `<!doctype html><body>${toHtml(template)}`);
    const page = await open(test, path);
    return page.$$eval('body > *', (all) => all.map((each) => +getComputedStyle(each).order));
  }

  it('a reactive() flag follows its property', () => {
    class Feed extends Decorable(LitElement, { sources: { loading: reactive() } }) {
      static properties = { loading: {} };
      render = () => html`[${this.stateList.value}]`;
    }
    customElements.define('x-feed', Feed);
    const textOf = (loading) =>
      toHtml(html`<x-feed .loading=${loading}></x-feed>`).replace(/<!--.*?-->/g, '');
    assert.match(textOf(true), /\[loading\]/);
    assert.match(textOf(false), /\[\]/);
  });

  it('a default text may have characters that are special in CSS', async (test) => {
    const text = 'a "b" </style>';
    class Label extends Decorable(LitElement, {
      sources: { text: attribute({ default: text }) },
    }) {}
    customElements.define('x-label', Label.prepare('text', sheet({ order: 1 })));
    const labels = [text, 'other'].map((each) => html`<x-label text=${each}></x-label>`);
    assert.deepEqual(await ordersOf(test, labels), [0, 1]);
  });

  it('a number attribute turns its flag on, unless it is the default', async (test) => {
    class Badge extends Decorable(LitElement, { sources: { count: attribute({ default: 0 }) } }) {
      render = () => html`[${this.count + 1}]`;
    }
    customElements.define('x-badge', Badge.prepare('count', sheet({ order: 1 })));
    const badges = ['0', '', '3'].map((each) => html`<x-badge count=${each}></x-badge>`);
    assert.deepEqual(await ordersOf(test, [html`<x-badge></x-badge>`, badges]), [0, 0, 0, 1]);
    assert.match(toHtml(badges[2]).replace(/<!--.*?-->/g, ''), /\[4\]/);
  });

  it('no timer, task or listener starts', (test) => {
    const [delay, request] = [test.mock.fn(() => 0), test.mock.fn()];
    class Menu extends Decorable(LitElement, { states: ['open'] }) {
      render = () => html`[${this.stateList.value}]`;
    }
    const onClick = listen('click', () => {}, { target: 'document' });
    customElements.define('x-menu', Menu.prepare('open', after(delay), task(request), onClick));
    const spies = [
      test.mock.method(globalThis, 'setTimeout'),
      test.mock.method(LitElement.prototype, 'addEventListener'),
      test.mock.method(EventTarget.prototype, 'addEventListener'),
    ];
    const text = toHtml(html`<x-menu state="open"></x-menu>`).replace(/<!--.*?-->/g, '');
    assert.match(text, /\[open\]/);
    const counts = [delay, request, ...spies].map(({ mock }) => mock.callCount());
    assert.deepEqual(counts, [0, 0, 0, 0, 0]);
  });

  it('flags() turns a variant on, and displaces the one in the markup', async (test) => {
    const options = { states: ['dense'], sources: { size: attribute(['m', 's', 'l']) } };
    class Row extends Decorable(LitElement, options) {}
    Row.prepare('dense', flags('size-s'))
      .prepare('size-s', sheet({ order: 1 }))
      .prepare('size-l', sheet({ order: 2 }));
    customElements.define('x-row', Row);
    const rows = html`<x-row size="l"></x-row><x-row size="l" state="dense"></x-row>`;
    assert.deepEqual(await ordersOf(test, rows), [2, 1]);
  });
});
