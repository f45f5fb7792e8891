import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { swapPage } from '../test/pages/swap-page.js';
import { realStyles } from './real-styles.js';
import { releaseAt } from './releases.js';

const svelte = {
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code,
    })),
};

async function bundle({ path }, external = []) {
  const options = { bundle: true, format: 'esm', write: false, plugins: [svelte], external };
  return (
    await build({
      entryPoints: [`.${path}`],
      target: 'es2022',
      ignoreAnnotations: true,
      ...options,
    })
  ).outputFiles[0].text;
}

const page = (module) => async () => (await import(`../test/pages/${module}`)).page;

const FILES = {
  '/test/pages/ssr.html': page('ssr-render.js'),
  '/test/pages/ssr-controls.html': page('ssr-controls.js'),
  '/test/pages/swap.html': ({ query }) => swapPage(query),
  '/test/css/real-styles.json': async () => JSON.stringify(await realStyles()),
  '/test/interop/release-0.1.js': () => releaseAt('52f0e5a'),
  '/test/interop/release-0.2.js': () => releaseAt('9c36e9c'),
  '/test/interop/release-0.3.js': () => releaseAt('d8c84e9'),
  '/test/interop/release-0.4.js': () => releaseAt('791f2b8'),
  // React and the fake timers are published as CommonJS, and Svelte's components have to be compiled.
  '/test/interop/react.js': bundle,
  '/test/fake-timers.js': (request) => bundle(request, ['util', 'timers']),
  '/test/interop/svelte.js': bundle,
  '/test/interop/morph.js': bundle,
  '/test/interop/design-systems.js': bundle,
  '/test/demo/examples.js': (request) => bundle(request, ['decorable', 'lit']),
};

/** Serves the test files that have to be bundled or rendered before a browser can load them. */
export const generated = { name: 'generated', serve: (request) => FILES[request.path]?.(request) };
