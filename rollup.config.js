import terser from '@rollup/plugin-terser';

// tsc has already written dist/modules.
const plugins = [terser({ ecma: 2022, compress: { passes: 2 } })];

export default [
  { input: 'dist/modules/index.js', output: { file: 'dist/decorable.js', format: 'es' }, plugins },
  {
    input: 'dist/modules/global.js',
    output: { file: 'dist/decorable.global.js', format: 'iife', name: 'Decorable' },
    plugins,
  },
];
