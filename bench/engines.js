import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchChromium } from '../tools/chromium.js';
import { firefoxOptions } from '../tools/firefox.js';
import { launchWebKit } from '../tools/webkit.js';

// Each engine can `run` an expression in a new page that has loaded `script`.

async function throughPuppeteer(browser, script) {
  async function withPage(use) {
    const page = await browser.newPage();
    await page.setContent('<!doctype html><body>');
    await page.addScriptTag({ content: script });
    return use(page).finally(() => page.close());
  }
  return {
    version: await browser.version(),
    withPage,
    run: (expression) => withPage((page) => page.evaluate(expression)),
    close: () => browser.close(),
  };
}

async function webkit(script) {
  const { version, command, close } = await launchWebKit();
  const execute = (source) => command('POST', '/execute/sync', { script: source, args: [] });
  async function run(expression) {
    await command('POST', '/url', { url: 'data:text/html,<!doctype html><body>' });
    await execute(`${script};${expression}.then(
      (rows) => (window.outcome = JSON.stringify({ rows })),
      (error) => (window.outcome = JSON.stringify({ error: String(error) })),
    )`);
    // Polled, since one request would time out.
    let outcome;
    while (!(outcome = await execute('return window.outcome'))) await sleep(2000);
    const { rows, error } = JSON.parse(outcome);
    if (error) throw new Error(error);
    return rows;
  }
  return { version: `WebKitGTK ${version}`, run, close };
}

const patient = { protocolTimeout: 0 };

export const engines = {
  chromium: async (script) => throughPuppeteer(await launchChromium(patient), script),
  firefox: async (script) =>
    throughPuppeteer(await puppeteer.launch({ ...firefoxOptions(), ...patient }), script),
  webkit,
};
