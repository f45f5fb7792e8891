import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { installedProject } from '../../tools/install.js';
import { bundle, sizes } from '../../tools/size.js';
import { expectMainJob, root, runTool, useBrowser } from './helpers.js';

const EXPORTS =
  'Decorable FormControl activate after animate aria attribute attrs classes compose computed contains decoration decoratorOf defaults delegateTo disabled effect enforce flags formValue listen media optionSet pressed props reactive sheet style submitOnEnter submitter task theme toBits toNames validity within'.split(
    ' ',
  );

// Gzipped bytes, about 10% above the real sizes: enough for a fix, and an alarm for an accident.
const BUDGETS = {
  'the example switch': 34_000,
  'dist/decorable.global.js': 48_500,
  'Decorable, style': 22_200,
  'Decorable, sheet': 20_000,
  Decorable: 13_900,
};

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

  // For each addition, some text that only its own code has.
  const MARKS = {
    FormControl: 'FormControl needs a state',
    activate: 'fewer keys',
    after: 'Bad delay',
    aria: 'Bad ARIA name',
    attribute: "use attribute(['a', 'b'])",
    computed: 'never settles: do not compute',
    defaults: '"defaults"',
    delegateTo: 'takes a text-like input',
    disabled: 'fieldset[disabled]',
    enforce: 'mutationsOn?.(',
    flags: 'needs a target with a state',
    formValue: "formValue('on')",
    media: 'Bad query',
    pressed: 'pointerdown',
    reactive: 'needs a Lit element',
    sheet: '@keyframes',
    style: 'removeProperty',
    submitOnEnter: '"submitOnEnter"',
    submitter: 'novalidate|target',
    task: 'AbortError',
    theme: 'theme() takes',
    validity: 'use validity({',
  };
  for (const [name, mark] of Object.entries(MARKS)) {
    it(`leave ${name} out of a program that does not import it`, () => {
      assert.ok(bundle(name).includes(mark));
      assert.ok(!bundle(EXPORTS.filter((other) => other !== name)).includes(mark));
    });
  }

  it("leave the holding of values out of the mixin, and the server's code out of a browser", () => {
    assert.match(bundle('attrs'), /assumeShown/);
    assert.doesNotMatch(bundle('Decorable, sheet, listen'), /assumeShown/);
    assert.match(
      readFileSync(join(root, 'dist/modules/server/prerender.js'), 'utf8'),
      /finalizeStyles/,
    );
    assert.doesNotMatch(bundle(EXPORTS), /finalizeStyles/);
  });

  for (const condition of ['worker', 'workerd']) {
    it(`keep the server's code under the condition ${condition}`, () => {
      assert.match(bundle('Decorable', { conditions: [condition] }), /finalizeStyles/);
    });
  }

  it('share their insides under the version of the package', () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.ok(bundle('Decorable').includes(`"${version}"`));
  });

  it('keep what the three form behaviours add to a control within 5,200 bytes', () => {
    const control = 'Decorable, FormControl, activate, attribute, formValue, validity';
    const [without, withThem] = [control, `${control}, delegateTo, submitOnEnter, submitter`].map(
      (names) => gzipSync(bundle(names), { level: 9 }).length,
    );
    assert.ok(withThem - without <= 5200, `They add ${withThem - without} bytes.`);
  });

  let measured;
  for (const [name, budget] of Object.entries(BUDGETS)) {
    it(`keep ${name} within ${budget} bytes`, () => {
      const size = (measured ??= sizes())[name];
      assert.ok(size <= budget, `It is ${size} bytes.`);
    });
  }

  it('have types that accept and refuse what they should, once installed', () => {
    const project = installedProject('types');
    cpSync(join(root, 'test/types'), project, { recursive: true });
    assert.equal(runTool('tsc', ['-p', project]), '');
  });
});
