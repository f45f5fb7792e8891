import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { GOLD, css, expectMainJob, root, runTool, useBrowser } from './helpers.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), 'utf8');
const examplesOf = (page, language) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

describe('the docs', () => {
  const open = useBrowser();
  // Inside the package, so that examples can import it by name.
  const folder = join(root, '.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  function save(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  it('have TypeScript examples that compile', () => {
    const files = PAGES.flatMap((page) => examplesOf(page, 'ts')).map((code, index) =>
      save(`${index}.ts`, code),
    );
    assert.ok(files.length > 5);
    const options = [
      '--ignoreConfig',
      '--strict',
      '--noEmit',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
    ];
    assert.equal(runTool('tsc', [...options, ...files]), '');
  });

  it('have a README whose module example runs', async (test) => {
    const stdin = { contents: examplesOf('README.md', 'ts')[0], loader: 'ts', resolveDir: root };
    buildSync({ stdin, bundle: true, outfile: join(folder, 'readme.js') });
    const page = await open(test, save('module.html', '<body><script src="readme.js"></script>'));
    assert.equal(await css(page, 'x-card', 'background-color'), GOLD);
    const markup = await page.$eval('x-card', (card) => card.outerHTML);
    assert.ok(read('README.md').includes(`// ${markup.replace('</x-card>', '')}`), markup);
  });

  it('have a README whose script-tag example runs', async (test) => {
    const html = examplesOf('README.md', 'html')[0].replace('dist/', '../../dist/');
    await expectMainJob(await open(test, save('script.html', html)), 'x-tag');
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
