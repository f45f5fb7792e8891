import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { bundle, sizes } from '../../tools/size.js';
import { expectMainJob, root, runTool, useBrowser } from './helpers.js';

const EXPORTS =
  'Decorable animate attrs classes compose contains decoration decoratorOf effect listen optionSet props sheet style toBits toNames within'.split(
    ' ',
  );

// Gzipped bytes. docs/performance.md says why these are above their targets.
const BUDGETS = { 'dist/decorable.global.js': 11_500, 'Decorable, style': 8000 };

describe('the builds', () => {
  const open = useBrowser();

  it('import in bare Node, with no side effect', async () => {
    const globals = Reflect.ownKeys(globalThis);
    for (const name of ['decorable', 'decorable/dist/decorable.js']) {
      assert.deepEqual(Object.keys(await import(name)), EXPORTS);
    }
    assert.deepEqual(Reflect.ownKeys(globalThis), globals);
    assert.deepEqual(Object.keys(await import('decorable/lit')), ['decorate']);
  });

  it('decorate an object in bare Node', async () => {
    const { animate, decoratorOf, props, sheet, style, within } = await import('decorable');
    const lamp = { lit: false };
    const decorator = decoratorOf(lamp).prepare('selected', props({ lit: true }));
    decorator.prepare('disabled', sheet({ b: { order: 1 } }), within('b', style({ order: 1 })));
    assert.equal(await animate(100, () => (decorator.state = 'selected')), true);
    assert.deepEqual(lamp, { lit: true });
  });

  it('add one global from the classic script', () => {
    const scope = {};
    runInNewContext(readFileSync(join(root, 'dist/decorable.global.js'), 'utf8'), scope);
    assert.deepEqual(Reflect.ownKeys(scope), ['Decorable']);
    assert.deepEqual(Object.keys(scope.Decorable).sort(), EXPORTS);
  });

  it('work in a page that is opened from disk', async (test) => {
    await expectMainJob(await open(test, join(root, 'test/pages/script-tag.html')), 'x-tag');
  });

  it('work in a page that was saved as UTF-16', async (test) => {
    const html = readFileSync(join(root, 'test/pages/script-tag.html'), 'utf8');
    const path = join(root, '.cache/pages/utf-16.html');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `\ufeff${html}`, 'utf16le');
    await expectMainJob(await open(test, path), 'x-tag');
  });

  it('leave animate out of a program that does not import it', () => {
    assert.match(bundle('animate'), /getAnimations/);
    assert.doesNotMatch(bundle(EXPORTS.filter((name) => name !== 'animate')), /getAnimations/);
  });

  for (const [name, budget] of Object.entries(BUDGETS)) {
    it(`keep ${name} within ${budget} bytes`, () => {
      const size = sizes()[name];
      assert.ok(size <= budget, `It is ${size} bytes.`);
    });
  }

  it('have types that accept and refuse what they should', () => {
    assert.equal(runTool('tsc', ['-p', 'test/types']), '');
  });
});
