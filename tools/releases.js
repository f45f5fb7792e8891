import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { build } from 'esbuild';

const COMMIT = '52f0e5a';

const show = (path) =>
  execFileSync('git', ['show', `${COMMIT}:${path}`], { encoding: 'utf8', stdio: 'pipe' });

const fromHistory = {
  name: 'from-history',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, importer }) => ({
      path: posix.join(posix.dirname(importer), path.replace(/\.js$/, '.ts')),
      namespace: 'history',
    }));
    onLoad({ filter: /./ }, ({ path }) => ({ contents: show(path), loader: 'ts' }));
  },
};

/** Release 0.1.0 as one module, built from git history. It is empty in a checkout without that. */
export async function firstRelease() {
  try {
    show('src/index.ts');
  } catch {
    return 'export {};';
  }
  const options = { bundle: true, format: 'esm', target: 'es2022', write: false };
  const { outputFiles } = await build({
    entryPoints: ['src/index.ts'],
    plugins: [fromHistory],
    ...options,
  });
  return outputFiles[0].text;
}
