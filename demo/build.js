import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import highlighter from 'highlight.js';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const read = (path) => readFile(at(path), 'utf8');

/** Fills each `<pre data-source>` with the file that runs, so that the two cannot differ. */
async function withSources(html) {
  for (const [tag, file] of html.matchAll(/<pre data-source="(.+?)">/g)) {
    const { value } = highlighter.highlight((await read(file)).trim(), { language: 'typescript' });
    const pre = `<pre data-source="${file}" tabindex="0" role="group" aria-label="Source of ${file}">`;
    html = html.replace(tag, () => `${pre}<code>${value}</code>`);
  }
  return html;
}

await mkdir(at('site'), { recursive: true });
await writeFile(at('site/index.html'), await withSources(await read('index.html')));
await writeFile(
  at('site/script-tag.html'),
  (await read('script-tag.html')).replace('../dist/', '').replace('site/', ''),
);
for (const name of ['decorable.global.js', 'decorable.global.js.map']) {
  await copyFile(at(`../dist/${name}`), at(`site/${name}`));
}

// A classic script, so that the page also opens from disk.
const bundler = await context({
  entryPoints: [at('page/main.ts'), at('page/main.css')],
  outdir: at('site'),
  bundle: true,
  minify: true,
  keepNames: true,
  // The package's "sideEffects" describes the library, and not these pages.
  ignoreAnnotations: true,
  target: 'es2022',
});
await bundler.rebuild();

if (process.argv.includes('--serve')) {
  const { port } = await bundler.serve({ servedir: at('site'), host: '127.0.0.1' });
  console.log(`The demo is at http://127.0.0.1:${port}/`);
} else {
  await bundler.dispose();
  console.log('The demo is in demo/site.');
}
