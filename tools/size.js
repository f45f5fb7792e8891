import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { format } from 'prettier';
import { installedProject } from './install.js';
import { switchExample } from './doc-examples.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const fromBench = (name) => readFileSync(`${root}bench/${name}.js`, 'utf8');
const peer = () => fromBench('lit-switch');
let project;

function minified(contents, options) {
  const stdin = { contents, loader: 'ts', resolveDir: (project ??= installedProject('size')) };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options })
    .outputFiles[0].text;
}

/** What a program carries if it imports these names. */
export const bundle = (names, options) =>
  minified(`export { ${names} } from 'decorable';`, options);

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const withoutLit = { external: ['lit'] };

export const sizes = () => ({
  'dist/decorable.global.js': gzipped(readFileSync(`${root}dist/decorable.global.js`)),
  'Decorable, style': gzipped(bundle('Decorable, style')),
  'Decorable, style, attrs': gzipped(bundle('Decorable, style, attrs')),
  'Decorable, sheet': gzipped(bundle('Decorable, sheet')),
  Decorable: gzipped(bundle('Decorable')),
  'the example switch': gzipped(minified(switchExample(), withoutLit)),
  'the example switch, with Lit': gzipped(minified(switchExample())),
  LitElement: gzipped(minified(`export { LitElement } from 'lit';`)),
  'its peer': gzipped(minified(peer(), withoutLit)),
  'its peer, with Lit': gzipped(minified(peer())),
  'the confirm button': gzipped(minified(fromBench('confirm'))),
  'the confirm button in Lit': gzipped(minified(fromBench('lit-confirm'), withoutLit)),
  'the confirm button in Lit, with Lit': gzipped(minified(fromBench('lit-confirm'))),
});

/** Formatted alike, and without imports, comments, blank lines and blocks of CSS. */
async function linesOfScript(code) {
  const script = transformSync(code, { loader: 'ts', legalComments: 'none' })
    .code.replace(/^import[^;]*;|^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '')
    .replace(/`\n[^`]*`/g, '``');
  const formatted = await format(script, { parser: 'babel', printWidth: 100 });
  return formatted.split('\n').filter((line) => line.trim()).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log('Bytes, minified and gzipped');
  console.table(sizes());
  console.log('Lines of script');
  console.table({
    'the example switch': await linesOfScript(switchExample()),
    'its peer': await linesOfScript(peer()),
    'the confirm button': await linesOfScript(fromBench('confirm')),
    'the confirm button in Lit': await linesOfScript(fromBench('lit-confirm')),
  });
}
