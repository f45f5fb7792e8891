import terser from '@rollup/plugin-terser';

const minify = () => terser({ ecma: 2022, compress: { passes: 2 } });

// Without the mark, a classic script is read in the encoding of its page.
// It goes on last, because earlier steps trim it as whitespace.
const byteOrderMark = () => ({
  name: 'byte-order-mark',
  generateBundle(options, bundle) {
    for (const chunk of Object.values(bundle)) chunk.code = `\ufeff${chunk.code}`;
  },
});

// tsc has already written dist/modules.
export default [
  {
    input: 'dist/modules/index.js',
    output: { file: 'dist/decorable.js', format: 'es' },
    plugins: [minify()],
  },
  {
    input: 'dist/modules/global.js',
    output: { file: 'dist/decorable.global.js', format: 'iife', name: 'Decorable' },
    plugins: [minify(), byteOrderMark()],
  },
];
