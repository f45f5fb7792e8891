// Measures the text field of docs/controls.md. `run.js` ends with this, and it also runs alone.
import { cpus } from 'node:os';
import { chosenEngines } from '../tools/browsers.js';
import { bundle } from './bundle.js';
import { engines } from './engines.js';

const quick = process.argv.includes('--quick');
const ROUNDS = quick ? 9 : 31;

const script = await bundle('field-suite.js', 'fields');

for (const name of chosenEngines()) {
  const { version, run, close } = await engines[name](script);
  try {
    console.log(`\n${version}, ${cpus().length} × ${cpus()[0].model}`);
    console.log(
      `\n500 labelled text fields in a form, times plain Lit: medians of ${ROUNDS} rounds`,
    );
    console.table(await run(`fields.compare(${ROUNDS})`));
    if (quick) continue;
    console.log('\nGrowth from 200 to 2,000 text fields');
    console.table(await run('fields.growth(9)'));
  } finally {
    await close();
  }
}
