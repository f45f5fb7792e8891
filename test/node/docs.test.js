import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { installedProject } from '../../tools/install.js';
import { examplesOf } from '../../tools/doc-examples.js';
import { CLEAR, GOLD, RESULT, css, expectMainJob, root, typeCheck, useBrowser } from './helpers.js';
import { expectFirstExample, firstExample } from './readme.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), 'utf8');

const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** What the guide says that its short examples may use. */
const PRELUDE = `
  import * as library from 'decorable';
  Object.assign(window, library);
  class Card extends library.Decorable(HTMLElement) {}
  customElements.define('x-card', Card);
  const card = document.body.appendChild(new Card());
`;

describe('the docs', () => {
  const open = useBrowser();
  const folder = installedProject('docs');
  function save(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  // The other pages import this control.
  save('switch.ts', examplesOf('docs/controls.md', 'ts')[0]);

  it('have TypeScript examples that compile', () => {
    const files = PAGES.flatMap((page) => examplesOf(page, 'ts')).map((code, index) =>
      save(`${index}.ts`, code),
    );
    assert.ok(files.length > 5);
    assert.equal(typeCheck(files), '');
  });

  /** Opens a page that has `markup`, and then runs `code`. */
  function openExample(test, { code, markup = '' }) {
    const stdin = { contents: code, loader: 'ts', resolveDir: folder };
    buildSync({ stdin, bundle: true, outfile: join(folder, 'example.js') });
    return open(test, save('example.html', `<body>${markup}<script src="example.js"></script>`));
  }
  const sent = (page) => page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`);

  it('have a switch that runs', async (test) => {
    const page = await openExample(test, {
      code: examplesOf('docs/controls.md', 'ts')[0],
      markup: `<form>${/\/\/ (<label>.*)/.exec(read('docs/controls.md'))[1]}</form>`,
    });
    assert.deepEqual(
      [await css(page, 'x-switch', 'background-color'), await sent(page)],
      [GOLD, 'wifi=on'],
    );
    await page.click('x-switch');
    assert.equal(await sent(page), '');
    await page.keyboard.press(' ');
    assert.equal(await sent(page), 'wifi=on');
  });

  it('have a README whose first example runs', async (test) => {
    await expectFirstExample(await openExample(test, firstExample));
  });

  it('have a README whose form example runs', async (test) => {
    const page = await openExample(test, {
      code: examplesOf('README.md', 'ts')[1],
      markup: examplesOf('README.md', 'html')[2],
    });
    const view = async () => [
      await sent(page),
      await css(page, 'x-chip', 'background-color'),
      await page.$eval('x-chip', (chip) => chip.attachInternals().ariaChecked),
    ];
    const on = ['vegan=on', GOLD, 'true'];
    const off = ['', CLEAR, 'false'];
    assert.deepEqual(await view(), on);
    await page.click('x-chip');
    assert.deepEqual(await view(), off);
    await page.$eval('form', (form) => form.reset());
    assert.deepEqual(await view(), on);
    await page.keyboard.press(' ');
    assert.deepEqual(await view(), off);
  });

  it('have a README whose script-tag example runs', async (test) => {
    const html = examplesOf('README.md', 'html')[1].replace(
      'dist/',
      'node_modules/decorable/dist/',
    );
    await expectMainJob(await open(test, save('script.html', html)), 'x-tag');
  });

  it('have a guide whose script-tag example runs', async (test) => {
    save('decorable.global.js', read('dist/decorable.global.js'));
    const html = examplesOf('docs/guide.md', 'html')[0];
    await expectMainJob(await open(test, save('guide.html', html)), 'x-card');
  });

  it('have examples that give the results that they state', async (test) => {
    const examples = PAGES.flatMap((page) => [
      ...examplesOf(page, 'ts'),
      ...examplesOf(page, 'js').map((code) => PRELUDE + code),
    ]).filter((code) => code.match(RESULT));
    assert.ok(examples.length > 5);
    for (const example of examples) {
      const code = `window.results = [];\n${example.replace(RESULT, 'results.push([$1, $2]);')}`;
      const page = await openExample(test, { code });
      const results = await page.evaluate(() => window.results);
      assert.equal(results.length, example.match(RESULT).length, example);
      for (const [actual, stated] of results) assert.deepEqual(actual, stated, example);
    }
  });

  const USES = {
    React: ['tsx', 'tsc', (props) => `export const use = <x-switch ${props} />;`],
    Vue: [
      'vue',
      'vue-tsc',
      (props) => `<script setup lang="ts"></script><template><x-switch ${props} /></template>`,
    ],
    Svelte: [
      'svelte',
      'svelte-check',
      (props) => `<script lang="ts"></script><x-switch ${props}></x-switch>`,
    ],
  };
  Object.entries(USES).forEach(([framework, [extension, checker, use]], index) => {
    it(`have a recipe that types an element in ${framework}`, () => {
      const project = join(folder, framework);
      mkdirSync(project);
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'preserve',
        moduleResolution: 'bundler',
        target: 'es2022',
        jsx: 'react-jsx',
      };
      const files = {
        'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*'] }),
        'switch.ts': examplesOf('docs/controls.md', 'ts')[0],
        'recipe.ts': examplesOf('docs/editors.md', 'ts')[index],
        [`right.${extension}`]: use('checked size="small" state="checked" title="t"'),
        [`badSize.${extension}`]: use('size="huge"'),
        [`badState.${extension}`]: use('state="chekced"'),
      };
      for (const [name, text] of Object.entries(files)) save(`${framework}/${name}`, text);
      const args = checker === 'svelte-check' ? ['--output', 'machine'] : [];
      const { stdout } = spawnSync(join(root, 'node_modules/.bin', checker), args, {
        cwd: project,
        encoding: 'utf8',
      });
      const faulty = new Set(stdout.match(/\w+(?=\.(tsx?|vue|svelte)[("])/g));
      assert.deepEqual([...faulty].sort(), ['badSize', 'badState'], stdout);
    });
  });

  it('link only to files and headings that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(
        ([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }),
      ),
    );
    assert.ok(links.filter(({ anchor }) => anchor).length > 5);
    const isBroken = ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    assert.deepEqual(links.filter(isBroken), []);
  });
});
