import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import axe from 'axe-core';
import { GOLD, css, root, run, useBrowser } from './helpers.js';

const INDEX = join(root, 'demo/site/index.html');

const text = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());
const media = (name, value) => (page) => page.emulateMediaFeatures([{ name, value }]);

async function press(page, selector, key = 'Space') {
  await page.focus(selector);
  await page.keyboard.press(key);
}

describe('the demo', () => {
  const open = useBrowser();
  before(() => run(process.execPath, ['demo/build.js']));

  it('is served at the address that it prints', async (test) => {
    const server = spawn(process.execPath, ['demo/build.js', '--serve'], { cwd: root });
    test.after(() => server.kill());
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
    assert.match(await (await fetch(address)).text(), /<x-card/);
  });

  it('keeps every view of the playground in step', async (test) => {
    const page = await open(test, INDEX);
    const views = () =>
      Promise.all(
        ['#markup', '#bits', '#states', '#cascade .on td'].map((each) => text(page, each)),
      );
    await press(page, '.toggles button:nth-of-type(2)');
    assert.deepEqual(await views(), [
      '<x-card state="selected"></x-card>',
      '100 = 4',
      ':state(selected)',
      'selected and not disabled',
    ]);

    await page.$eval('#attribute', (input) => input.select());
    await page.keyboard.type('DISABLED, <b>');
    assert.deepEqual((await views()).slice(1), ['001 = 1', ':state(disabled)', 'disabled']);
    assert.match(await text(page, '#markup'), /state="DISABLED, (<|&lt;)b.*aria-disabled="true"/);
    assert.equal(await css(page, '#playground x-card', 'opacity'), '0.55');
  });

  for (const [motion, tweens] of [
    ['no-preference', true],
    ['reduce', false],
  ]) {
    it(`${tweens ? 'animates' : 'does not animate'} with motion set to ${motion}`, async (test) => {
      const page = await open(test, INDEX, media('prefers-reduced-motion', motion));
      await press(page, '#motion');
      const moving = await page.$eval('.toggles button', (button) => {
        button.click();
        return document.querySelector('#playground x-card').getAnimations().length > 0;
      });
      assert.equal(moving, tweens);
    });
  }

  it('shows the card in all eight states', async (test) => {
    const page = await open(test, INDEX);
    assert.deepEqual(
      await page.$$eval('#grid x-card', (cards) => cards.map((card) => card.state)),
      [0, 1, 2, 3, 4, 5, 6, 7],
    );
  });

  it('has a list whose ARIA follows its rows', async (test) => {
    const page = await open(test, INDEX);
    await press(page, 'x-row:nth-child(1) [name=selected]');
    await press(page, 'x-row:nth-child(1) [name=favorite]');
    await page.click('x-row:nth-child(4) [name=selected]');
    const rows = await page.$$eval('x-row', (all) =>
      all.map((row) => `${row.stateList}:${[...row.children].map((button) => button.ariaPressed)}`),
    );
    assert.deepEqual(rows, [
      'selected:true,false',
      'selected:true,false',
      ':false,false',
      'disabled:false,false',
    ]);
  });

  it('takes the submit button through its phases', async (test) => {
    const page = await open(test, INDEX);
    const says = (label) =>
      page.waitForFunction(
        (expected) => document.activeElement.textContent === expected,
        {},
        label,
      );
    for (const outcome of ['Subscribed', 'Try again']) {
      await press(page, '#signup button', 'Enter');
      for (const label of ['Sending…', outcome, 'Subscribe']) await says(label);
      await press(page, '#signup input');
    }
    assert.deepEqual(await page.$eval('#signup button', (button) => button.getAttributeNames()), [
      'class',
      'aria-live',
    ]);
  });

  it('themes the slider and the labels', async (test) => {
    const page = await open(test, INDEX);
    const tint = () => css(page, 'md-slider', '--md-sys-color-primary');
    assert.equal(await tint(), await css(page, 'body', '--good'));
    await press(page, 'md-slider', 'End');
    assert.equal(await tint(), await css(page, 'body', '--bad'));
    assert.equal(await css(page, '#title-rounded', 'font-size'), '22px');
    assert.equal(await css(page, '#title-rounded', 'border-radius'), '14px');
  });

  it('shows the source that runs', async (test) => {
    const page = await open(test, INDEX);
    const shown = await page.$$eval('[data-source]', (all) =>
      all.map((pre) => [pre.dataset.source, pre.textContent]),
    );
    assert.equal(shown.length, 5);
    for (const [file, source] of shown) {
      assert.equal(source, readFileSync(join(root, 'demo', file), 'utf8').trim());
    }
  });

  it('has a page that needs only the script tag', async (test) => {
    const page = await open(test, join(root, 'demo/script-tag.html'));
    await press(page, 'x-tag:nth-of-type(2) button');
    assert.equal(await css(page, 'x-tag:nth-of-type(2)', 'background-color'), GOLD);
  });

  for (const file of ['index.html', 'script-tag.html']) {
    for (const [width, theme] of [1280, 320].flatMap((each) => [
      [each, 'light'],
      [each, 'dark'],
    ])) {
      it(`fits ${file} in ${width}px, clean under axe in the ${theme} theme`, async (test) => {
        const page = await open(
          test,
          join(root, 'demo/site', file),
          media('prefers-color-scheme', theme),
        );
        await page.setViewport({ width, height: 800 });
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
          [],
        );
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      });
    }
  }
});
