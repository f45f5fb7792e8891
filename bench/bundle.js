import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { installedProject } from '../tools/install.js';
import { examplesOf, switchExample } from '../tools/doc-examples.js';

const SHADOWED = `class Shadowed extends HTMLElement { root = this.attachShadow({ mode: 'open' }) }`;

/** The examples of the docs, by the names under which the suites import them. */
const EXAMPLES = {
  'switch:LitElement': switchExample(),
  'switch:HTMLElement': switchExample()
    .replace(/^import { LitElement }.*/m, SHADOWED)
    .replace('(LitElement)', '(Shadowed)'),
  'manual:field': examplesOf('docs/controls.md', 'ts')
    .find((code) => code.includes('class Field '))
    .replace(/^customElements\.define.*$/m, ''),
};

const resolveDir = installedProject('bench');

/** A file of this folder as one script, with the library installed from its tarball. */
export async function bundle(file, globalName) {
  const installed = {
    name: 'installed',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^decorable$/ }, ({ path, kind, resolveDir: from }) =>
        from === resolveDir ? undefined : resolve(path, { kind, resolveDir }),
      );
      onResolve({ filter: /^(switch|manual):/ }, ({ path }) => ({ path, namespace: 'example' }));
      onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
        contents: EXAMPLES[path],
        loader: 'ts',
        resolveDir,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    globalName,
    write: false,
    plugins: [installed],
  });
  return outputFiles[0].text;
}
