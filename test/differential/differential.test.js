import { expect } from '@open-wc/testing';
import * as current from 'decorable';
import * as previous from '../interop/release-0.2.js';
import * as last from '../interop/release-0.3.js';
import { describeDifference, differences } from './compare.js';
import { CORRECTIONS } from './corrections.js';
import { API_0_2, API_0_3, programs } from './programs.js';
import { REGRESSIONS } from './regressions.js';
import { createRunner } from './run.js';
import { search } from './search.js';

// Try other seeds, and some thousands of runs, after a large change.
const SEED = 20261224;
const RUNS = 700;

/** Gives a function that runs a program on two libraries, and lists where they differ. */
async function comparing(reference, candidate) {
  const run = await createRunner();
  return async (program) =>
    differences(program, await run(program, reference), await run(program, candidate));
}

if (!last.Decorable) {
  console.warn('Skipped: this checkout has no history to build the earlier releases from.');
}

(last.Decorable ? describe : describe.skip)('random programs', () => {
  it('do on this build what they do on the last release, but for the corrections', async () => {
    const compare = await comparing(last, current);
    async function unexplained(program) {
      for (const difference of await compare(program)) {
        const correction = CORRECTIONS.find(({ explains }) => explains(difference));
        if (!correction) return difference;
        if (!correction.isHarmless) break;
      }
    }
    const found = await search(programs(API_0_3), unexplained, { seed: SEED, numRuns: RUNS });
    if (found) {
      expect.fail(`Run ${found.run} of seed ${SEED}:\n${describeDifference(found.difference)}\n`);
    }
  });

  describe('find that this held in 0.2.0 and not in 0.3.0:', () => {
    for (const [says, isFault] of Object.entries(REGRESSIONS)) {
      it(says, async () => {
        const compare = await comparing(previous, last);
        async function fault(program) {
          const [first] = await compare(program);
          return first && isFault(first, first.before, first.after) && first;
        }
        const options = { seed: SEED, numRuns: RUNS, endOnFailure: true };
        const found = await search(programs(API_0_2), fault, options);
        expect(found, `a program of seed ${SEED} that shows it`).to.be.an('object');
      });
    }
  });
});
