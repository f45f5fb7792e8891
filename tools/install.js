import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Makes a project that has installed the build from its tarball, as a user would, and gives its
 * folder. That is inside this one, so it finds Lit and the tools without a download.
 */
export function installedProject(name) {
  const project = join(root, '.cache', name);
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  const packed = npm(root, 'pack', '--ignore-scripts', '--pack-destination', project);
  const tarball = `./${packed.trim().split('\n').at(-1)}`;
  npm(project, 'install', '--offline', '--no-audit', '--no-fund', tarball);
  return project;
}
