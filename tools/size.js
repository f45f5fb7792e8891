import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** What a program carries if it imports these names, minified. */
export function bundle(names, options) {
  const stdin = { contents: `export { ${names} } from 'decorable';`, resolveDir: root };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options })
    .outputFiles[0].text;
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export const sizes = () => ({
  'dist/decorable.global.js': gzipped(readFileSync(`${root}dist/decorable.global.js`)),
  'Decorable, style': gzipped(bundle('Decorable, style')),
  'Decorable, sheet': gzipped(bundle('Decorable, sheet')),
  Decorable: gzipped(bundle('Decorable')),
});

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(sizes());
