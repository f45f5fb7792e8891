// Measures the text field of docs/controls.md. `run.js` ends with this, and it also runs alone.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chosenEngines } from '../tools/browsers.js';
import { examplesOf } from '../tools/doc-examples.js';
import { engines } from './engines.js';

const quick = process.argv.includes('--quick');
const ROUNDS = quick ? 9 : 31;

const contents = examplesOf('docs/controls.md', 'ts')
  .find((code) => code.includes('class Field '))
  .replace(/^customElements\.define.*$/m, '');
const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const manual = {
  name: 'manual',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^manual:/ }, ({ path }) => ({ path, namespace: 'manual' }));
    onLoad({ filter: /./, namespace: 'manual' }, () => ({ contents, loader: 'ts', resolveDir }));
  },
};
const { outputFiles } = await build({
  entryPoints: [`${resolveDir}field-suite.js`],
  bundle: true,
  globalName: 'fields',
  write: false,
  plugins: [manual],
});

for (const name of chosenEngines()) {
  const { version, run, close } = await engines[name](outputFiles[0].text);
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
