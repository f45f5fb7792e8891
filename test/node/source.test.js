import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { it } from 'node:test';
import { root } from './helpers.js';

const src = join(root, 'src');
const importsOf = (file) =>
  [
    ...readFileSync(join(src, file), 'utf8').matchAll(
      /^(?:import|export) (?!type )[^;]*?from '(\.[^']+)\.js'/gm,
    ),
  ].map(([, path]) => relative(src, join(src, dirname(file), `${path}.ts`)));

it('the source has no import cycle, but for types', () => {
  const done = new Set();
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join(' > '));
    if (done.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of readdirSync(src, { recursive: true })) {
    if (file.endsWith('.ts')) visit(file, []);
  }
  assert.ok(done.size > 50);
});
