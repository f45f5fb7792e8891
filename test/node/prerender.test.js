import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { Decorable, attribute, flags, reactive, sheet } from 'decorable';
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
