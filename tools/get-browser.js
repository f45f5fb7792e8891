// Makes sure that the tests have a browser, and gets one if they do not.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { install } from '@puppeteer/browsers';
import { ENGINES, chosenEngines } from './browsers.js';
import { FOR_TESTING } from './chromium.js';
import { which } from './programs.js';

// Ubuntu has `apt-get` too, but its browser packages only point to snaps.
const isRootOnDebian = () =>
  process.getuid?.() === 0 &&
  which('apt-get') &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function fromDebian(packages) {
  console.log(`A browser is missing. Installing Debian's ${packages.join(', ')} with apt-get.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args) =>
    execFileSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}

async function fromItsMakers() {
  const { buildId, cacheDir } = FOR_TESTING;
  console.log(`No browser found. Downloading Chrome for Testing ${buildId} into ${cacheDir}.`);
  await install({ ...FOR_TESTING, baseUrl: process.env.PUPPETEER_DOWNLOAD_BASE_URL });
}

const missing = chosenEngines().filter((name) => !ENGINES[name].isInstalled());
const packages = missing.flatMap((name) => ENGINES[name].packages);
try {
  if (missing.length && isRootOnDebian()) fromDebian(packages);
  else if (missing.join() === 'chromium') await fromItsMakers();
  else if (missing.length) throw new Error(`Not installed: ${missing.join(', ')}.`);
} catch (error) {
  console.error(`${error.message}

The tests have no browser. Install one, and run them again:
  on Debian  sudo apt-get install ${packages.join(' ')}
  elsewhere  npx @puppeteer/browsers install chrome@stable, and set CHROME_PATH to the path that it prints`);
  process.exitCode = 1;
}
