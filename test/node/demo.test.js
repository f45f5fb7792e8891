import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import puppeteer from 'puppeteer-core';
import { findFirefox, firefoxOptions } from '../../tools/firefox.js';
import { GOLD, css, emulating, root, run, useBrowser } from './helpers.js';

const INDEX = join(root, 'demo/site/index.html');

const text = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());
const media = (name, value) => (page) => page.emulateMediaFeatures([{ name, value }]);

async function press(page, selector, key = ' ') {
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

  it('shows the state attribute and the active rules of each opening example', async (test) => {
    const page = await open(test, INDEX);
    const shown = (tag) =>
      page.$$eval(`.panel:has(${tag}) .inspector :is(.inspector > code, .on)`, (all) =>
        all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()),
      );
    for (const [tag, before, after] of [
      [
        'x-confirm',
        ['<x-confirm state="idle">', 'always active', 'idle active'],
        ['<x-confirm state="confirming">', 'always active', 'confirming active'],
      ],
      ['x-menu', ['<x-menu>', 'not open active'], ['<x-menu state="open">', 'open active']],
      [
        'x-upload',
        ['<x-upload state="idle">', 'idle active'],
        ['<x-upload state="uploading">', 'uploading active', 'not idle active'],
      ],
    ]) {
      assert.deepEqual(await shown(tag), before);
      await press(page, `${tag} button`);
      assert.deepEqual(await shown(tag), after);
    }
  });

  it('shows the rules of a removed upload as suspended', async (test) => {
    const page = await open(test, INDEX);
    const rule = () => text(page, '.panel:has(#remove) .inspector li');
    await press(page, '#remove');
    assert.equal(await rule(), 'idle suspended');
    await press(page, '#remove');
    assert.equal(await rule(), 'idle active');
  });

  it('leaves no transfer running when the upload is moved, removed or fails', async (test) => {
    const page = await open(test, INDEX);
    for (const [control, transfers] of [
      ['x-upload button', '1 started, 1 running'],
      ['#move', '2 started, 1 running'],
      ['#remove', '2 started, 0 running'],
      ['#remove', '3 started, 1 running'],
      ['#offline', '3 started, 0 running'],
      ['#offline', '4 started, 1 running'],
    ]) {
      await press(page, control);
      await page.waitForFunction(
        (expected) => document.querySelector('#transfers').textContent === expected,
        {},
        transfers,
      );
    }
    await page.waitForSelector('.folder + .folder x-upload[state=done]');
    assert.equal(await text(page, 'x-upload small'), '100%');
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
    await page.keyboard.type('DISABLED,');
    assert.deepEqual((await views()).slice(1), ['001 = 1', ':state(disabled)', 'disabled']);
    assert.match(await text(page, '#markup'), /state="DISABLED,".*aria-disabled="true"/);
    assert.equal(await css(page, '#playground x-card', 'opacity'), '0.55');
  });

  it('says why the playground rejects a state, and leaves the card as it was', async (test) => {
    const page = await open(test, INDEX);
    const enter = (value) =>
      page.$eval(
        '#attribute',
        (input, value) => {
          input.value = value;
          input.dispatchEvent(new Event('input'));
        },
        value,
      );
    for (const [value, reason] of [
      ['favorite selcted', /Unknown state "selcted"/],
      ['<b>', /Unknown state "<b>"/],
      ['12', /Bad state 12/],
      ['-1', /Bad state -1/],
      ['1.5', /Bad state 1.5/],
    ]) {
      await enter(value);
      assert.match(await text(page, '#problem'), reason);
      assert.equal(
        await page.$eval('#attribute[aria-invalid=true]', (input) => input.value),
        value,
      );
      assert.equal(await text(page, '#markup'), '<x-card state="favorite selected"></x-card>');
      assert.equal(await text(page, '#bits'), '110 = 6');
    }
    await enter('2');
    assert.deepEqual([await text(page, '#problem'), await text(page, '#bits')], ['', '010 = 2']);
  });

  for (const [motion, tweens] of [
    ['no-preference', true],
    ['reduce', false],
  ]) {
    it(
      `${tweens ? 'animates' : 'does not animate'} with motion set to ${motion}`,
      emulating,
      async (test) => {
        const page = await open(test, INDEX, media('prefers-reduced-motion', motion));
        await press(page, '#motion');
        const moving = await page.$eval('.toggles button', (button) => {
          button.click();
          return document.querySelector('#playground x-card').getAnimations().length > 0;
        });
        assert.equal(moving, tweens);
      },
    );
  }

  it('has controls that send, validate, reset and disable as their native twins do', async (test) => {
    const page = await open(test, INDEX);
    const expectBoth = async (expected) =>
      assert.deepEqual(
        [await text(page, '#ours output'), await text(page, '#native output')],
        [expected, expected],
      );
    await expectBoth('wifi=on&rating=3&email=');
    await press(page, '#native button', 'Enter');
    await press(page, '#ours x-button', 'Enter');
    await expectBoth('wifi=on&rating=3&email= Invalid: terms, plan, email');
    assert.ok(await page.$('#ours [name=terms]:focus'));

    await page.focus('#ours [name=wifi]');
    const keys = [' ', 'Tab', ' ', 'Tab', 'ArrowDown', 'Tab', 'ArrowRight', 'Tab', ...'a@b', 'Tab'];
    for (const key of [...keys, 'Tab', ...keys]) await page.keyboard.press(key);
    await expectBoth('terms=yes&plan=team&rating=4&email=a@b Valid');
    await press(page, '#lock');
    await expectBoth('Nothing is sent Valid');
    assert.equal(await css(page, '#ours x-radio', 'opacity'), '0.45');
    await press(page, '#lock');
    await press(page, '#reset');
    await expectBoth('wifi=on&rating=3&email=');
  });

  const needsFirefox = { skip: !findFirefox() && 'Only Firefox restores a form on reload.' };
  it('keeps what was entered in both forms over a reload', needsFirefox, async (test) => {
    const browser = await puppeteer.launch(firefoxOptions());
    test.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(pathToFileURL(INDEX).href);
    const keys = [' ', 'Tab', ' ', 'Tab', 'ArrowDown', 'Tab', 'End', 'Tab', ...'a@b'];
    for (const form of ['#ours', '#native']) {
      await page.focus(`${form} [name=wifi]`);
      for (const key of keys) await page.keyboard.press(key);
    }
    await Promise.all([page.waitForNavigation(), page.evaluate(() => location.reload())]);
    const sent = await page.$$eval('#twins form', (forms) =>
      forms.map((form) => [...new FormData(form)].join(' ')),
    );
    assert.deepEqual(sent, Array(2).fill('terms,yes plan,team rating,5 email,a@b'));
  });

  for (const width of [360, 768]) {
    it(`keeps a long error in its card, and moves nothing for it, at ${width}px`, async (test) => {
      const page = await open(test, INDEX);
      await page.setViewport({ width, height: 800 });
      const layout = () =>
        page.$$eval('#twins :is(button, x-button, input)', (all) =>
          all.map((each) => each.offsetTop),
        );
      await page.type('#our-email >>> input', 'a'.repeat(48));
      const before = await layout();
      await page.keyboard.press('Tab');
      assert.deepEqual(await layout(), before);
      const fits = await page.$eval('#our-email', (field) => {
        const error = field.shadowRoot.querySelector('#error');
        const [inner, card] = [error, field.closest('fieldset')].map((each) =>
          each.getBoundingClientRect(),
        );
        return [
          inner.height > 0,
          inner.bottom <= card.bottom,
          inner.left + error.scrollWidth <= card.right,
        ];
      });
      assert.deepEqual(fits, [true, true, true]);
    });
  }

  it("keeps the switch's thumb in its track, under the page's box-sizing", async (test) => {
    const page = await open(test, INDEX);
    const gap = await page.$eval('#ours x-switch', (track) =>
      [track, track.shadowRoot.querySelector('.thumb')]
        .map((part) => part.getBoundingClientRect().right)
        .reduce((outer, inner) => outer - inner),
    );
    assert.equal(Math.round(gap), 3);
  });

  it('shows the state of each control in forced colours', emulating, async (test) => {
    const page = await open(test, INDEX);
    const session = await page.createCDPSession();
    const features = [{ name: 'forced-colors', value: 'active' }];
    await session.send('Emulation.setEmulatedMedia', { features });
    for (const [selector, property, value] of [
      ['#ours x-switch', 'checked', false],
      ['#ours x-radios', 'value', 'team'],
      ['#ours x-rating', 'value', '1'],
      ['#tab-notes', 'selected', true],
      ['#tab-tour', 'disabled', true],
      ['#buttons x-button', 'disabled', true],
    ]) {
      const control = await page.$(selector);
      const before = await control.screenshot({ encoding: 'base64' });
      await control.evaluate((element, change) => void Object.assign(element, change), {
        [property]: value,
      });
      assert.ok(before !== (await control.screenshot({ encoding: 'base64' })), selector);
    }
  });

  it('has tabs that follow the keyboard pattern', async (test) => {
    const page = await open(test, INDEX);
    await page.focus('x-tab');
    const seen = [];
    for (const key of [
      'ArrowRight',
      'ArrowRight',
      'ArrowRight',
      'ArrowLeft',
      'Home',
      'End',
      'Tab',
    ]) {
      await page.keyboard.press(key);
      seen.push(
        await page.$$eval(
          '[role=tabpanel]:not([hidden])',
          (shown) => `${document.activeElement.id} ${shown.map(({ id }) => id)}`,
        ),
      );
    }
    assert.deepEqual(seen, [
      'tab-notes notes',
      'tab-tour tour',
      'tab-tracks tracks',
      'tab-tour tour',
      'tab-tracks tracks',
      'tab-tour tour',
      'tour tour',
    ]);
    await press(page, '#lock-tabs');
    assert.deepEqual(
      await page.$$eval('x-tab', (tabs) =>
        tabs.map((tab) => tab.matches(':state(disabled):not([tabindex])')),
      ),
      [true, true, true, true],
    );
  });

  it('has a button that loads, and keeps the focus meanwhile', async (test) => {
    const page = await open(test, INDEX);
    await press(page, '#buttons [variant=danger]');
    const flags = () => document.activeElement.stateList.value;
    assert.equal(await page.evaluate(flags), 'loading variant-danger size-medium disabled');
    await page.waitForFunction(`(${flags})() === 'variant-danger size-medium'`);
  });

  it('has a toast and a disclosure that animate in and out', emulating, async (test) => {
    const page = await open(test, INDEX, media('prefers-reduced-motion', 'no-preference'));
    /** Clicks, and gives the opacity in mid-flight and the height at the end. */
    const toggle = (name) =>
      page.evaluate(async (which) => {
        const root = document.querySelector('x-disclosure').shadowRoot;
        const [button, moving] =
          which === 'toast'
            ? ['#notify', 'x-toast'].map((each) => document.querySelector(each))
            : ['button', '#panel'].map((each) => root.querySelector(each));
        button.click();
        const tweens = moving.getAnimations();
        for (const tween of tweens) tween.currentTime = 100;
        const { opacity } = getComputedStyle(moving);
        await Promise.all(tweens.map(({ finished }) => finished));
        return [opacity > 0.1 && opacity < 0.9, moving.offsetHeight > 0, button.ariaExpanded];
      }, name);
    assert.deepEqual(
      [await toggle('toast'), await toggle('toast')],
      [
        [true, true, null],
        [true, false, null],
      ],
    );
    assert.deepEqual(
      [await toggle('panel'), await toggle('panel')],
      [
        [true, true, 'true'],
        [true, false, 'false'],
      ],
    );
  });

  it('has two themes, and shows where they land', async (test) => {
    const page = await open(test, INDEX);
    const view = async () => [
      await page.$$eval('#landing .on td:nth-child(2)', (cells) =>
        cells.map((cell) => cell.textContent).join(' '),
      ),
      await css(page, '#buttons x-button', 'border-radius'),
      await css(page, '#buttons x-button', 'background-color'),
    ];
    const before = await view();
    for (const name of ['meadow', 'square']) await press(page, `#theme-${name}`);
    const themed = await view();
    assert.deepEqual(themed.slice(0, 2), ['Switch square Switch meadow Switch', '2px']);
    assert.notEqual(themed[2], before[2]);
    for (const name of ['meadow', 'square']) await press(page, `#theme-${name}`);
    assert.deepEqual(await view(), before);
  });

  it('keeps the selected tab readable when it is themed and disabled', async (test) => {
    const page = await open(test, INDEX);
    for (const option of ['#theme-meadow', '#lock-tabs']) await press(page, option);
    const colors = () =>
      Promise.all(['color', 'background-color'].map((name) => css(page, '#tab-tracks', name)));
    const themed = await colors();
    await press(page, '#theme-meadow');
    assert.deepEqual(themed, await colors());
  });

  it('themes the slider', async (test) => {
    const page = await open(test, INDEX);
    const tint = () => css(page, 'md-slider', '--md-sys-color-primary');
    assert.equal(await tint(), await css(page, 'body', '--good'));
    await press(page, 'md-slider', 'End');
    assert.equal(await tint(), await css(page, 'body', '--bad'));
  });

  it('shows the source that runs', async (test) => {
    const page = await open(test, INDEX);
    const shown = await page.$$eval('[data-source]', (all) =>
      all.map((pre) => [pre.dataset.source, pre.textContent]),
    );
    assert.equal(shown.length, readdirSync(join(root, 'demo/examples')).length);
    for (const [file, source] of shown) {
      assert.equal(source, readFileSync(join(root, 'demo', file), 'utf8').trim());
    }
  });

  it('has a page that needs only the script tag', async (test) => {
    const page = await open(test, join(root, 'demo/script-tag.html'));
    await press(page, 'x-tag:nth-of-type(2) button');
    assert.equal(await css(page, 'x-tag:nth-of-type(2)', 'background-color'), GOLD);
  });

  it('shows the script tag on that page, and links back', async (test) => {
    const page = await open(test, join(root, 'demo/site/script-tag.html'));
    assert.match(
      await text(page, 'pre'),
      /^<script src="decorable.global.js"><\/script> <script> const/,
    );
    assert.equal(await page.$eval('a', ({ href }) => href), pathToFileURL(INDEX).href);
  });

  for (const file of ['index.html', 'script-tag.html']) {
    for (const [width, theme] of [1280, 320].flatMap((each) => [
      [each, 'light'],
      [each, 'dark'],
    ])) {
      it(
        `fits ${file} in ${width}px, clean under axe in the ${theme} theme`,
        emulating,
        async (test) => {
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
        },
      );
    }
  }
});
