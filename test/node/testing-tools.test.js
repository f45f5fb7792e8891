import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { chromiumOptions, findChromium } from '../../tools/chromium.js';
import { examplesOf } from '../../tools/doc-examples.js';
import { root } from './helpers.js';

const SWITCH = examplesOf('docs/controls.md', 'ts')[0];
// It shares a module with the switch here, so it does not import that.
const WORKAROUND = examplesOf('docs/integration.md', 'ts')[0].replace(/.*switch\.js.*/, '');
const TESTING_LIBRARY = `
  import { screen } from '@testing-library/dom';
  window.queryAllByRole = screen.queryAllByRole;
`;

const MARKUP = `
  <main>
    <label>Wi-Fi <x-switch id="labelled"></x-switch></label>
    <label><span id="name">Sound</span> <x-switch aria-labelledby="name"></x-switch></label>
    <x-switch id="disabled" aria-label="Roaming" disabled></x-switch>
    <fieldset disabled><x-switch id="in-fieldset" aria-label="Hotspot"></x-switch></fieldset>
    <x-switch id="nameless"></x-switch>
  </main>
`;

describe('testing tools', { skip: !findChromium() && 'Playwright needs Chromium.' }, () => {
  let browser;
  before(async () => (browser = await chromium.launch(chromiumOptions())));
  after(() => browser.close());

  async function open(...modules) {
    const contents = [TESTING_LIBRARY, ...modules].join('\n');
    const stdin = { contents, loader: 'ts', resolveDir: root };
    const [bundle] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    const page = await browser.newPage();
    await page.setContent(MARKUP);
    await page.addScriptTag({ content: bundle.text });
    await page.addScriptTag({ content: axe.source });
    return page;
  }

  /** How many switches Playwright and Testing Library each find. */
  const found = async (page, options) => [
    await page.getByRole('switch', options).count(),
    await page.evaluate((options) => window.queryAllByRole('switch', options).length, options),
  ];

  const disabled = (page) =>
    Promise.all(['#disabled', '#in-fieldset'].map((id) => page.locator(id).isDisabled()));

  async function violations(page) {
    const results = await page.evaluate(() => window.axe.run('main'));
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
  }

  it('do not see the ARIA in ElementInternals, which the browser does', async () => {
    const page = await open(SWITCH);
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    assert.equal(nodes.filter(({ role }) => role?.value === 'switch').length, 5);

    assert.deepEqual(await found(page), [0, 0]);
    await assert.rejects(page.locator('#labelled').check(), /Not a checkbox or radio button/);
    assert.deepEqual(await disabled(page), [false, false]);
    assert.deepEqual(await violations(page), []);
  });

  it('see the attributes that the docs add', async () => {
    const page = await open(SWITCH, WORKAROUND);
    assert.deepEqual(await found(page), [5, 5]);
    await page.getByRole('switch', { name: 'Wi-Fi' }).check();
    assert.deepEqual(await found(page, { name: 'Wi-Fi', checked: true }), [1, 1]);
    assert.deepEqual(await disabled(page), [true, true]);
    // axe takes no name from a label alone.
    assert.deepEqual(await violations(page), ['aria-toggle-field-name: #labelled,#nameless']);
  });
});
