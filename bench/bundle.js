import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { installedProject } from '../tools/install.js';
import { readmeSwitch } from '../tools/readme.js';

const SHADOWED = `class Shadowed extends HTMLElement { root = this.attachShadow({ mode: 'open' }) }`;

/** The suites as one script. `readme:Base` is the README's switch on that base. */
export async function bundleSuites() {
  const resolveDir = installedProject('bench');
  const sources = {
    LitElement: readmeSwitch(),
    HTMLElement: readmeSwitch()
      .replace(/^import { LitElement }.*/m, SHADOWED)
      .replace('(LitElement)', '(Shadowed)'),
  };
  const installed = {
    name: 'installed',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^decorable$/ }, ({ path, kind, resolveDir: from }) =>
        from === resolveDir ? undefined : resolve(path, { kind, resolveDir }),
      );
      onResolve({ filter: /^readme:/ }, ({ path }) => ({
        path: path.slice(7),
        namespace: 'readme',
      }));
      onLoad({ filter: /./, namespace: 'readme' }, ({ path }) => ({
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
