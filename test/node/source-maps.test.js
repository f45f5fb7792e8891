import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { installedProject } from '../../tools/install.js';

/** Decodes a file as a browser does, which strips a byte order mark. */
const read = (path) => new TextDecoder().decode(readFileSync(path));

/** The zero-based line and column at which `text` first occurs. */
function positionOf(code, text) {
  assert.ok(code.includes(text), `Missing: ${text}`);
  const lines = code.slice(0, code.indexOf(text)).split('\n');
  return [lines.length - 1, lines.at(-1).length];
}

/** The map that a file's last comment names, with the paths of its sources resolved. */
function mapOf(file) {
  const [, url] = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(read(file)) ?? assert.fail(file);
  const path = join(dirname(file), url);
  const map = JSON.parse(read(path));
  const resolve = (source) => join(dirname(path), map.sourceRoot ?? '', source);
  return { ...map, sources: map.sources.map(resolve) };
}

describe('the source maps of the installed package', () => {
  const installed = join(installedProject('source-maps'), 'node_modules/decorable');

  /** Asserts that `generated` in a built file maps to exactly where `original` is in a source. */
  function expectMapping(file, generated, source, original = generated) {
    const [from, to] = [join(installed, file), join(installed, source)];
    const entry = new SourceMap(mapOf(from)).findEntry(...positionOf(read(from), generated));
    assert.deepEqual(
      [entry.originalSource, entry.originalLine, entry.originalColumn],
      [to, ...positionOf(read(to), original)],
    );
  }

  for (const bundle of ['dist/decorable.js', 'dist/decorable.global.js']) {
    it(`lead from ${bundle} to TypeScript`, () => {
      expectMapping(bundle, '"Bad block', 'src/features/animate/animate.ts', "'Bad block");
      expectMapping(bundle, '`Bad easing', 'src/features/animate/timing.ts');
      expectMapping(bundle, '`Bad condition', 'src/core/state/condition.ts');
    });
  }

  it('lead from a module to TypeScript', () => {
    expectMapping(
      'dist/modules/features/animate/animate.js',
      "'Bad block",
      'src/features/animate/animate.ts',
    );
  });

  it('lead from a declaration to TypeScript', () => {
    expectMapping('dist/modules/core/state/schema.d.ts', 'toNames<', 'src/core/state/schema.ts');
  });

  it('cover every built file, and name only sources that are shipped', () => {
    const files = readdirSync(join(installed, 'dist'), { recursive: true })
      .filter((name) => /\.(js|d\.ts)$/.test(name))
      .map((name) => join(installed, 'dist', name));
    assert.ok(files.length > 100);
    for (const file of files) {
      const { sources, sourcesContent } = mapOf(file);
      for (const [index, source] of sources.entries()) {
        assert.ok(source.endsWith('.ts') && existsSync(source), `${file} names ${source}`);
        // A dev server may not serve src/, so a script's map also embeds its sources.
        if (file.endsWith('.js')) assert.equal(sourcesContent[index], read(source));
      }
    }
  });

  it('leave the byte order mark on the classic script, and off its map', () => {
    const script = join(installed, 'dist/decorable.global.js');
    assert.equal(readFileSync(script, 'utf8')[0], '\ufeff');
    assert.equal(readFileSync(`${script}.map`, 'utf8')[0], '{');
  });
});
