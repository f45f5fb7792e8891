import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { installedProject } from '../../tools/install.js';
import { examplesOf } from '../../tools/doc-examples.js';
import { GOLD, css, expectMainJob, root, runTool, useBrowser } from './helpers.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), 'utf8');

describe('the docs', () => {
  const open = useBrowser();
  const folder = installedProject('docs');
  function save(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  // The other pages import the README's control.
  save('switch.ts', examplesOf('README.md', 'ts')[0]);

  it('have TypeScript examples that compile', () => {
    const files = PAGES.flatMap((page) => examplesOf(page, 'ts')).map((code, index) =>
      save(`${index}.ts`, code),
    );
    assert.ok(files.length > 5);
    const options = [
      '--ignoreConfig',
      '--strict',
      '--noEmit',
      '--declaration',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
    ];
    assert.equal(runTool('tsc', [...options, ...files]), '');
  });

  /** Opens a form with `markup`, after the first example of a page has run. */
  function openExample(test, name, markup) {
    const stdin = { contents: examplesOf(name, 'ts')[0], loader: 'ts', resolveDir: folder };
    buildSync({ stdin, bundle: true, outfile: join(folder, 'example.js') });
    return open(
      test,
      save('example.html', `<form>${markup}</form><script src="example.js"></script>`),
    );
  }
  const sent = (page) => page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`);

  it('have a README whose module example runs', async (test) => {
    const page = await openExample(
      test,
      'README.md',
      /\/\/ (<label>.*)/.exec(read('README.md'))[1],
    );
    assert.deepEqual(
      [await css(page, 'x-switch', 'background-color'), await sent(page)],
      [GOLD, 'wifi=on'],
    );
    await page.click('x-switch');
    assert.equal(await sent(page), '');
    await page.keyboard.press(' ');
    assert.equal(await sent(page), 'wifi=on');
  });

  it('have a first control that runs', async (test) => {
    const page = await openExample(
      test,
      'docs/controls.md',
      '<x-check name="a" value="1" checked></x-check><x-check name="a" value="2"></x-check>',
    );
    await page.click('x-check[value="2"]');
    assert.equal(await sent(page), 'a=1&a=2');
  });

  it('have a README whose script-tag example runs', async (test) => {
    const html = examplesOf('README.md', 'html')[0].replace(
      'dist/',
      'node_modules/decorable/dist/',
    );
    await expectMainJob(await open(test, save('script.html', html)), 'x-tag');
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
        'switch.ts': examplesOf('README.md', 'ts')[0],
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

  it('link only to files that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map((match) =>
        join(root, dirname(page), match[1]),
      ),
    );
    assert.ok(links.length > 5);
    assert.deepEqual(
      links.filter((path) => !existsSync(path)),
      [],
    );
  });
});
