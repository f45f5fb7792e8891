import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packs the build as it is, and gives the path of the tarball. */
export function pack(folder) {
  const output = npm(root, 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, output.trim().split('\n').at(-1));
}

/**
 * Makes a project that has installed the build from its tarball, as a user would, and gives its
 * folder. The project is inside this repository, so it finds Lit and the tools without a download.
 */
export function installedProject(name) {
  const project = join(root, '.cache', name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  npm(project, 'install', '--offline', '--no-audit', '--no-fund', pack(project));
  return project;
}
