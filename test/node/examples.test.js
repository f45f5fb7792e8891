import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { installedProject } from '../../tools/install.js';
import { CLEAR, css, root, useBrowser } from './helpers.js';

const EXAMPLES = join(root, 'demo/examples');

const sent = (page) => page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`);
const heightOf = (page, selector) => page.$eval(selector, (element) => element.offsetHeight);

/** How to use each example. One that is not listed only has its elements created and clicked. */
const USES = {
  card: {
    markup: '<x-card state="favorite selected"></x-card>',
    async check(page) {
      assert.notEqual(await css(page, 'x-card', 'background-color'), CLEAR);
      assert.equal(await css(page, 'x-card >>> .check', 'opacity'), '1');
    },
  },
  confirm: {
    markup: '<x-confirm><button type="button">Delete</button></x-confirm>',
    async check(page) {
      await page.click('button');
      assert.equal(await page.$eval('button', (button) => button.textContent), 'Really delete?');
    },
  },
  disclosure: {
    markup: '<x-disclosure><b slot="summary">Why?</b>Because.</x-disclosure>',
    async check(page) {
      assert.equal(await heightOf(page, 'x-disclosure >>> #panel'), 0);
      await page.click('b');
      await page.waitForSelector('x-disclosure[open] >>> #panel', { visible: true });
    },
  },
  menu: {
    markup: `<x-menu>
      <button type="button" aria-expanded="false">Sort</button>
      <menu hidden><li><button type="button">By title</button></li></menu>
    </x-menu>`,
    async check(page) {
      await page.click('button');
      assert.ok(await page.$('menu button:focus'));
    },
  },
  radios: {
    markup: '<x-radios name="n"><p><x-radio value="a">A</x-radio></p></x-radios>',
    async check(page) {
      await page.click('x-radio');
      assert.equal(await sent(page), 'n=a');
    },
  },
  rating: {
    markup: '<x-rating name="n"></x-rating>',
    async check(page) {
      await page.click('x-rating >>> [data-stars="4"]');
      await page.keyboard.press('ArrowLeft');
      assert.equal(await sent(page), 'n=3');
    },
  },
  slider: {
    markup: '<md-slider value="90"></md-slider>',
    async check(page) {
      const valueText = () => page.$eval('md-slider', (slider) => slider.ariaValueText);
      assert.equal(await valueText(), 'Too loud');
      await page.focus('md-slider');
      await page.keyboard.press('Home');
      assert.equal(await valueText(), null);
    },
  },
  switch: {
    markup: '<x-switch name="n"></x-switch>',
    async check(page) {
      await page.click('x-switch');
      assert.equal(await sent(page), 'n=on');
    },
  },
  tabs: {
    markup: '<x-tabs><x-tab aria-controls="a">A</x-tab></x-tabs><p id="a" hidden>Panel</p>',
    async check(page) {
      await page.click('x-tab');
      assert.ok(await heightOf(page, '#a'));
      assert.notEqual(await css(page, 'x-tab', 'background-color'), CLEAR);
    },
  },
  themes: {
    // A theme needs the classes that it themes.
    siblings: ['button.ts', 'switch.ts', 'tabs.ts'],
    markup: '<x-tab selected></x-tab>',
    async check(page) {
      await page.evaluate(() => void window.example.themes.meadow());
      assert.equal(await css(page, 'x-tab', 'background-color'), 'rgb(0, 128, 0)');
    },
  },
  toast: {
    markup: '<x-toast>Saved</x-toast>',
    async check(page) {
      assert.equal(await heightOf(page, 'x-toast'), 0);
      await page.$eval('x-toast', (toast) => toast.toggle(true));
      assert.ok(await heightOf(page, 'x-toast'));
    },
  },
  upload: {
    markup: '<x-upload><output></output><button type="button"></button></x-upload>',
    async check(page) {
      await page.$eval('x-upload', (row) => void (row.send = async () => {}));
      await page.click('button');
      assert.equal(await page.$eval('output', ({ value }) => value), 'Done');
    },
  },
};

/** The use of an example that is not listed. Any error on the page fails the test. */
function defaultUse(source) {
  const tags = [...source.matchAll(/customElements\.define\('(.+?)'/g)].map((match) => match[1]);
  return {
    markup: tags.map((tag) => `<${tag}>Text</${tag}>`).join(''),
    async check(page) {
      assert.ok(tags.length, 'It defines no element, so list how to use it.');
      await page.$eval('form', (form) => void (form.onsubmit = () => false));
      for (const tag of tags) await page.click(`${tag}:defined`);
    },
  };
}

describe('an example that is copied alone', () => {
  const open = useBrowser();
  const project = installedProject('examples');

  for (const file of readdirSync(EXAMPLES)) {
    it(`works: ${file}`, async (test) => {
      const name = basename(file, '.ts');
      const source = readFileSync(join(EXAMPLES, file), 'utf8');
      const { markup, check, siblings = [] } = USES[name] ?? defaultUse(source);
      const folder = join(project, name);
      mkdirSync(folder);
      for (const each of [file, ...siblings]) {
        copyFileSync(join(EXAMPLES, each), join(folder, each));
      }
      buildSync({
        entryPoints: [join(folder, file)],
        outfile: join(folder, 'bundle.js'),
        bundle: true,
        target: 'es2022',
        globalName: 'example',
        logLevel: 'silent',
      });
      writeFileSync(
        join(folder, 'index.html'),
        `<!doctype html><meta charset="utf-8"><form>${markup}</form><script src="bundle.js"></script>`,
      );
      await check(await open(test, join(folder, 'index.html')));
      // Only the demo's page defines these custom properties, so each needs a fallback.
      assert.deepEqual(source.match(/var\(--[\w-]+\)/g), null);
    });
  }
});
