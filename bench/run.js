import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../tools/chromium.js';

/* global suites */
const ROUNDS = 31;

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('suites.js', import.meta.url))],
  bundle: true,
  globalName: 'suites',
  write: false,
});
const browser = await launchChromium({ protocolTimeout: 0 });

/** Runs one suite in a page of its own, and prints its rows. */
async function report(title, suite) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  console.log(`\n${title}`);
  console.table(await suite(page));
  await page.close();
}

async function countFlushes(page) {
  const rows = [];
  for (const elements of [10, 100, 1000]) {
    const start = await page.evaluateHandle((count) => suites.prepareAnimation(count), elements);
    // Counted from a trace, so that the frames that follow the call are left out.
    await page.tracing.start({ categories: ['devtools.timeline', 'blink.user_timing'] });
    const ms = await start.evaluate(
      (run) => [performance.mark('start'), run(), performance.mark('end')][1],
    );
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
    const [from, to] = ['start', 'end'].map(
      (mark) => traceEvents.find(({ name }) => name === mark).ts,
    );
    const flushes = traceEvents.filter(
      ({ name, ts }) => name === 'UpdateLayoutTree' && ts >= from && ts <= to,
    );
    rows.push({ elements, 'style flushes': flushes.length, ms });
  }
  return rows;
}

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  await report(
    `1,000 elements through 8 states: medians of ${ROUNDS} rounds, over hand-written`,
    (page) => page.evaluate((rounds) => suites.compare(rounds), ROUNDS),
  );
  await report('Growth in total time', (page) =>
    page.evaluate((rounds) => suites.scale(rounds), ROUNDS),
  );
  await report('31 flags, random states', (page) => page.evaluate(() => suites.randomStates()));
  await report('One animate() block', countFlushes);
} finally {
  await browser.close();
}
