import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { describe, it } from 'node:test';
import { root } from './helpers.js';

/** The folders of src/. A file may import from its own folder, and from those before it. */
const LAYERS = [
  'support',
  'analyzer',
  'dom',
  'core/state',
  'css',
  'core/rules',
  'core/element',
  'values',
  'features/effects',
  'features/within',
  'features/enforce',
  'features/attributes',
  'features/props',
  'features/style',
  'features/sheet',
  'features/flags',
  'features/sources',
  'features/activate',
  'features/animate',
  'features/forms/control',
  'features/forms/submission',
  'features/forms/field',
  '.',
  'server',
];

const files = readdirSync(join(root, 'src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

const importsOf = (file) =>
  [
    ...readFileSync(join(root, 'src', file), 'utf8').matchAll(
      /^(?:import|export) (type )?[^;]*?from '(\.[^']+)\.js'/gm,
    ),
  ].map(([, isType, path]) => ({ isType, path: join(dirname(file), `${path}.ts`) }));

describe('the source', () => {
  it('has a layer for each folder', () => {
    assert.deepEqual(new Set(files.map(dirname)), new Set(LAYERS));
  });

  it('imports only from lower layers, types too', () => {
    const layerOf = (file) => LAYERS.indexOf(dirname(file));
    const upward = files.flatMap((file) =>
      importsOf(file)
        .filter(({ path }) => layerOf(path) > layerOf(file))
        .map(({ path }) => `${file} imports ${path}`),
    );
    assert.deepEqual(upward, []);
  });

  it('has no cycle of code inside a folder', () => {
    const done = new Set();
    function visit(file, trail) {
      assert.ok(!trail.includes(file), [...trail, file].join(' > '));
      if (done.has(file)) return;
      for (const { isType, path } of importsOf(file)) if (!isType) visit(path, [...trail, file]);
      done.add(file);
    }
    for (const file of files) visit(file, []);
    assert.ok(files.flatMap(importsOf).length > files.length);
  });
});
