import { cpus } from 'node:os';
import { chosenEngines } from '../tools/browsers.js';
import { bundle } from './bundle.js';
import { engines } from './engines.js';

/* global suites */
const quick = process.argv.includes('--quick');
// `--only=confirm` measures the rows of that contender alone.
const only = process.argv.find((each) => each.startsWith('--only='))?.slice('--only='.length);
const ROUNDS = quick ? 9 : 31;

const script = await bundle('suites.js', 'suites');

function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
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

for (const name of chosenEngines()) {
  const { version, run, withPage, close } = await engines[name](script);
  try {
    console.log(`\n${version}, ${cpus().length} × ${cpus()[0].model}`);
    report(
      `1,000 elements through 8 states: medians of ${ROUNDS} rounds`,
      await run(
        only
          ? `suites.compareOnly(${JSON.stringify(only)}, ${ROUNDS})`
          : `suites.compare(${ROUNDS}, ${quick})`,
      ),
    );
    // The rest needs Chromium's tracing and its view of the heap.
    if (quick || name !== 'chromium') continue;
    if (only) {
      report('Heap for each element', await run(`suites.heapOnly(${JSON.stringify(only)})`));
      continue;
    }
    report('Growth in total time', await run(`suites.scale(${ROUNDS})`));
    report('Ten times the input', await run('suites.tenfold()'));
    report('Heap for each element', await run('suites.heap()'));
    report('31 flags, random states', await run('suites.randomStates()'));
    report('One animate() block', await withPage(countFlushes));
  } finally {
    await close();
  }
}

if (!only) await import('./fields.js');
