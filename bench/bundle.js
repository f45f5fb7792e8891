import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { installedProject } from '../tools/install.js';
import { switchExample } from '../tools/doc-examples.js';

const SHADOWED = `class Shadowed extends HTMLElement { root = this.attachShadow({ mode: 'open' }) }`;

/** The suites as one script. `switch:Base` is the example switch on that base. */
export async function bundleSuites() {
  const resolveDir = installedProject('bench');
  const sources = {
    LitElement: switchExample(),
    HTMLElement: switchExample()
      .replace(/^import { LitElement }.*/m, SHADOWED)
      .replace('(LitElement)', '(Shadowed)'),
  };
  const installed = {
    name: 'installed',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^decorable$/ }, ({ path, kind, resolveDir: from }) =>
        from === resolveDir ? undefined : resolve(path, { kind, resolveDir }),
      );
      onResolve({ filter: /^switch:/ }, ({ path }) => ({
        path: path.slice('switch:'.length),
        namespace: 'switch',
      }));
      onLoad({ filter: /./, namespace: 'switch' }, ({ path }) => ({
        contents: sources[path],
        loader: 'ts',
        resolveDir,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('suites.js', import.meta.url))],
    bundle: true,
    globalName: 'suites',
    write: false,
    plugins: [installed],
  });
  return outputFiles[0].text;
}
