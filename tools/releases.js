import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { build } from 'esbuild';

const show = (commit, path) =>
  execFileSync('git', ['show', `${commit}:${path}`], { encoding: 'utf8', stdio: 'pipe' });

// Copies with the same version share their internals. An old commit may have this build's version,
// so give it one of its own.
const withOwnKeys = (source, commit) =>
  source.replace(/(?<=const RELEASE = '[^']+)'/, `+${commit}'`);

const fromHistory = (commit) => ({
  name: 'from-history',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, importer }) => ({
      path: posix.join(posix.dirname(importer), path.replace(/\.js$/, '.ts')),
      namespace: 'history',
    }));
    onLoad({ filter: /./ }, ({ path }) => ({
      contents: withOwnKeys(show(commit, path), commit),
      loader: 'ts',
    }));
  },
});

/** Builds a release from git history, as one module. It is empty if the history is missing. */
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
