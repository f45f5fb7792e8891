import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { installedProject, pack } from '../../tools/install.js';
import { expectMainJob, root, run, runTool, useBrowser } from './helpers.js';
import { expectFirstExample, firstExample } from './readme.js';

const cardOn = (Base) => `
  import { Decorable, compose, decoratorOf, props, style } from 'decorable';
  export const gold = compose(style({ background: 'gold' }));
  export const titled = props({ title: 'a' });
  export const page = decoratorOf(document.body, { states: ['wide'] });
  export class Card extends Decorable(${Base}, { states: ['selected'] }) {}
  export const Featured = Decorable(Card, { states: ['featured'] });
  customElements.define('x-card', Card.prepare('selected', gold));
`;
const LIT_CARD = `import { LitElement } from 'lit'; export { decorate } from 'decorable/lit'; ${cardOn('LitElement')}`;

describe('the package', () => {
  const open = useBrowser();
  const folder = mkdtempSync(join(tmpdir(), 'decorable-'));
  let tarball;
  before(() => (tarball = pack(folder)));
  after(() => rmSync(folder, { recursive: true }));

  function install(name, source) {
    const project = join(folder, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
    run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], project);
    return project;
  }

  /** Compiles a consumer with declarations, bundles it, and opens it in the browser. */
  function openConsumer(test, project, { code, markup }) {
    writeFileSync(join(project, 'card.ts'), code);
    runTool(
      'tsc',
      ['--strict', '--declaration', '--module', 'nodenext', '--target', 'es2022', 'card.ts'],
      project,
    );
    assert.ok(readFileSync(join(project, 'card.d.ts'), 'utf8').split('\n').length < 40);
    buildSync({
      entryPoints: [join(project, 'card.js')],
      bundle: true,
      outfile: join(project, 'app.js'),
    });
    writeFileSync(join(project, 'app.html'), `${markup}<script src="app.js"></script>`);
    return open(test, join(project, 'app.html'));
  }

  async function expectConsumer(test, project, code) {
    const markup = '<x-card state="selected"></x-card>';
    await expectMainJob(await openConsumer(test, project, { code, markup }), 'x-card');
  }

  async function expectInstalled(test, project) {
    assert.equal(existsSync(join(project, 'node_modules/lit')), false);
    await expectFirstExample(await openConsumer(test, project, firstExample));
    await expectConsumer(test, project, cardOn('HTMLElement'));
    const page = readFileSync(join(root, 'test/pages/script-tag.html'), 'utf8');
    writeFileSync(join(project, 'tag.html'), page.replace('../..', 'node_modules/decorable'));
    await expectMainJob(await open(test, join(project, 'tag.html')), 'x-tag');
  }

  it('installs from a tarball, and works without Lit', (test) =>
    expectInstalled(test, install('packed', tarball)));

  it('works with Lit', async (test) => {
    const project = install('with-lit', tarball);
    symlinkSync(join(root, 'node_modules/lit'), join(project, 'node_modules/lit'), 'junction');
    await expectConsumer(test, project, LIT_CARD);
  });

  it('installs from a git URL, where it builds itself', async (test) => {
    // A repository of the files as they are now, committed or not.
    const repository = join(folder, 'repository');
    const skipped = ['.git', 'node_modules', 'dist', 'custom-elements.json'].map((name) =>
      join(root, name),
    );
    cpSync(root, repository, { recursive: true, filter: (path) => !skipped.includes(path) });
    const git = (...args) =>
      run(
        'git',
        ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args],
        repository,
      );
    git('init');
    git('add', '.');
    git('commit', '--no-gpg-sign', '--message', 'Snapshot');
    await expectInstalled(test, install('cloned', `git+${pathToFileURL(repository)}`));
  });

  it('has types that work with TypeScript 5.4', () => {
    const tsc = join(install('compiler', 'typescript@5.4'), 'node_modules/typescript/bin/tsc');
    const project = installedProject('old-types');
    cpSync(join(root, 'test/types'), project, { recursive: true });
    assert.equal(run(process.execPath, [tsc, '-p', project]), '');
  });

  it('passes publint', () => {
    assert.match(runTool('publint', ['run', tarball, '--strict']), /All good/);
  });

  it('passes arethetypeswrong', () => {
    // The classic script is not a module, and has nothing to import.
    const args = ['--profile', 'esm-only', '--exclude-entrypoints', 'dist/decorable.global.js'];
    assert.match(runTool('attw', [tarball, ...args]), /decorable\/lit/);
  });

  it('describes the mixin in custom-elements.json', () => {
    const { modules } = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
    const [{ name, members, attributes, events }] = modules[0].declarations;
    const described = (list) => list.map((each) => each.description && each.name).join(' ');
    assert.equal(name, 'Decorable');
    assert.deepEqual([members, attributes, events].map(described), [
      'State prepare unprepare decoration state stateList decorator',
      'state',
      'statechange',
    ]);
  });
});
