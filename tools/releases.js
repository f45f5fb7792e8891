import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { build } from 'esbuild';

const show = (commit, path) =>
  execFileSync('git', ['show', `${commit}:${path}`], { encoding: 'utf8', stdio: 'pipe' });

const fromHistory = (commit) => ({
  name: 'from-history',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, importer }) => ({
      path: posix.join(posix.dirname(importer), path.replace(/\.js$/, '.ts')),
      namespace: 'history',
    }));
    onLoad({ filter: /./ }, ({ path }) => ({ contents: show(commit, path), loader: 'ts' }));
  },
});

/** A release as one module, built from git history. It is empty in a checkout without that. */
export async function releaseAt(commit) {
  try {
    show(commit, 'src/index.ts');
  } catch {
    return 'export {};';
  }
  const options = { bundle: true, format: 'esm', target: 'es2022', write: false };
  const { outputFiles } = await build({
    entryPoints: ['src/index.ts'],
    plugins: [fromHistory(commit)],
    ...options,
  });
  return outputFiles[0].text;
}
