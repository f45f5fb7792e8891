import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { installedProject } from '../../tools/install.js';
import { examplesOf } from '../../tools/doc-examples.js';
import { GOLD, RESULT, css, expectMainJob, root, typeCheck, useBrowser } from './helpers.js';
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

/** What the manual's short examples may use. */
const PRELUDE = `
  import * as library from 'decorable';
  import { LitElement, html } from 'lit';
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
  const [props, ...typings] = examplesOf('docs/typescript.md', 'ts').slice(-4);
  save('props.ts', props);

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
    const options = { bundle: true, format: 'esm', target: 'es2022', write: false };
    // A page that is opened from disk can load only a module that is inline.
    const script = buildSync({ stdin, ...options }).outputFiles[0].text;
    const html = `<meta charset="utf-8"><body>${markup}<script type="module">${script}</script>`;
    return open(test, save('example.html', html));
  }

  /** Runs an example, and checks each line of it that states a result. */
  async function expectResults(test, example, markup) {
    const noting = example.replace(RESULT, 'results.push([$1, $2]);');
    const code = `const results = [];\n${noting}\nwindow.allResults = results;`;
    const page = await openExample(test, { code, markup });
    await page.bringToFront();
    const results = await (await page.waitForFunction('window.allResults')).jsonValue();
    assert.equal(results.length, example.match(RESULT).length, example);
    for (const [actual, stated] of results) assert.deepEqual(actual, stated, example);
    return page;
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

  it('have a README whose script-tag example runs', async (test) => {
    const html = examplesOf('README.md', 'html')[1].replace(
      'dist/',
      'node_modules/decorable/dist/',
    );
    await expectMainJob(await open(test, save('script.html', html)), 'x-tag');
  });

  describe('have a guide', () => {
    const blocks = examplesOf('docs/guide.md', 'js');
    const [markup] = examplesOf('docs/guide.md', 'html');
    const [whole, itsTest] = blocks.slice(-2);

    it('whose steps build a toast', async (test) => {
      const page = await expectResults(test, blocks.slice(0, -2).join('\n'), markup);
      await page.keyboard.press('Escape');
      assert.equal(await css(page, 'x-toast', 'display'), 'none');
    });

    it('whose toast waits while the pointer is on it', async (test) => {
      const page = await openExample(test, {
        code: whole,
        markup: '<x-toast state="urgent open" duration="0">Saved</x-toast>',
      });
      await page.hover('x-toast');
      const flags = await page.$eval('x-toast', async (toast) => {
        toast.state = 'open';
        await new Promise((resolve) => setTimeout(resolve));
        return toast.stateList.value;
      });
      assert.equal(flags, 'open duration hovered');
      await page.mouse.move(300, 300);
      await page.waitForSelector('x-toast[hidden]');
    });

    it('whose test passes', () => {
      save('toast.js', whole);
      // With this variable, the child would report to this runner and print nothing.
      const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
      const args = ['--test', save('toast.test.js', itsTest)];
      const { stdout } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
      assert.match(stdout, /pass 1/);
    });
  });

  for (const page of PAGES.filter((each) => each !== 'docs/guide.md')) {
    const examples = [
      ...examplesOf(page, 'ts'),
      ...examplesOf(page, 'js').map((code) => PRELUDE + code),
    ].filter((code) => code.match(RESULT));
    if (!examples.length) continue;
    it(`give the results that they state, in ${page}`, async (test) => {
      for (const example of examples) await expectResults(test, example);
    });
  }

  it('state a result in each recipe', () => {
    const recipes = read('docs/recipes.md').split(/^## /m).slice(1);
    assert.ok(recipes.length > 5);
    assert.deepEqual(
      recipes.filter((recipe) => !recipe.match(RESULT)),
      [],
    );
  });

  it('have a heading for each export', async () => {
    const headings = [...read('docs/api.md').matchAll(/^### \[?`(\w+)/gm)].map(([, name]) => name);
    assert.deepEqual(
      headings.sort(),
      [...Object.keys(await import('decorable')), 'decorate'].sort(),
    );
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
      const level = framework === 'Vue' ? ':level="2"' : 'level={2}';
      const files = {
        'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*'] }),
        // The switch has no number source, so it gets one here.
        'switch.ts': examplesOf('docs/controls.md', 'ts')[0].replace(
          'sources: {',
          '$& level: attribute({ default: 0 }),',
        ),
        'props.ts': props.replace("'name'", "$& | 'level'"),
        'recipe.ts': typings[index],
        [`right.${extension}`]: use(`checked size="small" state="checked" title="t" ${level}`),
        [`badLevel.${extension}`]: use('level="high"'),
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
      assert.deepEqual([...faulty].sort(), ['badLevel', 'badSize', 'badState'], stdout);
    });
  });

  it('link only to files and headings that the installed package has', () => {
    const links = PAGES.flatMap((page) =>
      [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(
        ([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }),
      ),
    );
    assert.ok(links.filter(({ anchor }) => anchor).length > 5);
    const isBroken = ({ target, anchor }) =>
      !existsSync(join(folder, 'node_modules/decorable', target)) ||
      (anchor && !anchorsOf(target).includes(anchor));
    assert.deepEqual(links.filter(isBroken), []);
  });
});
