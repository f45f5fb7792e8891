import { readFile } from 'node:fs/promises';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';

// Rollup does not read the maps of its inputs, so a bundle's map would stop at tsc's output.
const inputSourceMaps = () => ({
  name: 'input-source-maps',
  load: async (path) => ({
    code: await readFile(path, 'utf8'),
    map: await readFile(`${path}.map`, 'utf8'),
  }),
});

// Terser gives each private member a name of its own. esbuild uses the same few in every class,
// which compresses better.
const shortPrivateNames = () => ({
  name: 'short-private-names',
  renderChunk: (code) => transform(code, { minifyIdentifiers: true, sourcemap: true }),
});

const minify = () => [shortPrivateNames(), terser({ ecma: 2022, compress: { passes: 2 } })];

// Without the mark, a classic script is read in the encoding of its page.
// It goes on last, because earlier steps trim it as whitespace. The source map needs no shift,
// since a browser strips the mark as it decodes the file.
const byteOrderMark = () => ({
  name: 'byte-order-mark',
  generateBundle(options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = `\ufeff${file.code}`;
    }
  },
});

// tsc has already written dist/modules. A bundle's map embeds its sources, since a bundle is often
// copied out of the package.
export default [
  {
    input: 'dist/modules/index.js',
    output: { file: 'dist/decorable.js', format: 'es', sourcemap: true },
    plugins: [inputSourceMaps(), minify()],
  },
  {
    input: 'dist/modules/global.js',
    output: {
      file: 'dist/decorable.global.js',
      format: 'iife',
      name: 'Decorable',
      sourcemap: true,
    },
    plugins: [inputSourceMaps(), minify(), byteOrderMark()],
  },
];
