import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { defaultEngine } from '../../tools/browsers.js';
import { chromiumOptions } from '../../tools/chromium.js';
import { firefoxOptions } from '../../tools/firefox.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const GOLD = 'rgb(255, 215, 0)';
export const CLEAR = 'rgba(0, 0, 0, 0)';

const inFirefox = defaultEngine() === 'firefox';

/** The options of a test that emulates media features. */
export const emulating = { skip: inFirefox && "Firefox's driver cannot emulate media features." };

/** Runs a program, and fails with all that it printed. */
export function run(program, args, cwd = root) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ message, stdout }) {
    assert.fail(`${message}\n${stdout}`);
  }
}

export const runTool = (name, args, cwd) => run(join(root, 'node_modules/.bin', name), args, cwd);

/** Compiles examples strictly, as a user's project would. Returns the compiler's complaints. */
export function typeCheck(files) {
  const options =
    '--ignoreConfig --strict --noEmit --declaration --skipLibCheck --module nodenext --target es2022';
  return runTool('tsc', [...options.split(' '), ...files]);
}

/** A line of an example that states its result, as in `card.state; // => 5`. */
export const RESULT = /^(.+); \/\/ => (.+)$/gm;

/** Gives a function that opens a file from disk, and fails the test if the page complains. */
export function useBrowser() {
  let browser;
  before(
    async () =>
      (browser = await puppeteer.launch(inFirefox ? firefoxOptions() : chromiumOptions())),
  );
  after(() => browser.close());

  return async (test, path, prepare) => {
    const page = await browser.newPage();
    const problems = [];
    // Firefox says so of a group, even as it gives the focus to one of its parts.
    page.on(
      'pageerror',
      ({ message }) => /is not focusable/.test(message) || problems.push(message),
    );
    page.on(
      'request',
      (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()),
    );
    page.on('requestfailed', (request) => problems.push(request.url()));
    test.after(async () => {
      await page.close();
      assert.deepEqual(problems, []);
    });
    await prepare?.(page);
    await page.goto(pathToFileURL(path).href);
    return page;
  };
}

export const css = (page, selector, property) =>
  page.$eval(
    selector,
    (element, name) => getComputedStyle(element).getPropertyValue(name),
    property,
  );

/** The main job: a selected element is gold, and follows its attribute. */
export async function expectMainJob(page, tag) {
  const look = () => css(page, tag, 'background-color');
  assert.equal(await look(), GOLD);
  await page.$eval(tag, (element) => element.removeAttribute('state'));
  assert.equal(await look(), CLEAR);
  await page.$eval(tag, (element) => element.setAttribute('state', 'selected'));
  assert.equal(await look(), GOLD);
}
