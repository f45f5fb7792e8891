import { homedir } from 'node:os';
import { join } from 'node:path';
import { computeExecutablePath } from '@puppeteer/browsers';
import puppeteer from 'puppeteer-core';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { application, isProgram, which } from './programs.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const APPLICATIONS = {
  mac: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (name) => `${name}.app/Contents/MacOS/${name}`,
  ),
  windows: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
};

/** The build to download where none is installed: the one that this Puppeteer was made for. */
export const FOR_TESTING = {
  browser: 'chrome',
  buildId: PUPPETEER_REVISIONS.chrome,
  cacheDir: process.env.PUPPETEER_CACHE_DIR ?? join(homedir(), '.cache/puppeteer'),
};

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--js-flags=--expose-gc',
  '--enable-precise-memory-info',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const findChromium = () =>
  process.env.CHROME_PATH ??
  which(...NAMES) ??
  application(APPLICATIONS) ??
  [computeExecutablePath(FOR_TESTING)].find(isProgram);

/** Launch options for Chrome, Chromium or Edge. */
export function chromiumOptions() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium found: run "node tools/get-browser.js".');
  return { executablePath, headless: true, args: ARGS };
}

export const launchChromium = (options) => puppeteer.launch({ ...chromiumOptions(), ...options });
