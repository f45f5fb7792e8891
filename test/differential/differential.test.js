import { expect } from '@open-wc/testing';
import * as current from 'decorable';
import * as release2 from '../interop/release-0.2.js';
import * as release3 from '../interop/release-0.3.js';
import * as release4 from '../interop/release-0.4.js';
import { createJudge, describeDifference, differences } from './compare.js';
import { CORRECTIONS } from './corrections.js';
import { API_0_2, API_0_3, programs } from './programs.js';
import { BROKEN_IN_0_3, BROKEN_IN_0_4 } from './regressions.js';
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

if (!release4.Decorable) {
  console.warn('Skipped: this checkout has no history to build the earlier releases from.');
}

const describeWithHistory = release4.Decorable ? describe : describe.skip;

describeWithHistory('random programs', () => {
  it('do on this build what they do on 0.4.0, but for corrections that each excuse something', async () => {
    const compare = await comparing(release4, current);
    const { firstUnexcused, idle } = createJudge(CORRECTIONS);
    const unexcused = async (program) => firstUnexcused(await compare(program));
    const found = await search(programs(API_0_3), unexcused, { seed: SEED, numRuns: RUNS });
    if (found) {
      expect.fail(`Run ${found.run} of seed ${SEED}:\n${describeDifference(found.difference)}\n`);
    }
    const unused = [...idle].map(({ says, statement, field }) => `${says} ${statement} ${field}`);
    expect(unused, 'the corrections that excuse nothing').to.eql([]);
  });

  for (const [title, working, broken, api, regressions] of [
    ['0.2.0 and not in 0.3.0', release2, release3, API_0_2, BROKEN_IN_0_3],
    ['0.3.0 and not in 0.4.0', release3, release4, API_0_3, BROKEN_IN_0_4],
  ]) {
    describe(`find that this held in ${title}:`, () => {
      for (const [says, isFault] of Object.entries(regressions)) {
        it(says, async () => {
          const compare = await comparing(working, broken);
          async function fault(program) {
            const [first] = await compare(program);
            return first && isFault(first, first.before, first.after) && first;
          }
          const options = { seed: SEED, numRuns: RUNS, endOnFailure: true };
          const found = await search(programs(api), fault, options);
          expect(found, `a program of seed ${SEED} that shows it`).to.be.an('object');
        });
      }
    });
  }
});

describeWithHistory('a correction', () => {
  // After the last statement, the element has `order: 1` in 0.3.0 and no style in 0.4.0.
  const program = [
    `Child = class extends Decorable(Plain, { states: ['a'] }) {}`,
    `Child.prepare({}, props({ lang: 'de' }), style({ order: 1 }))`,
    `Child.prepare('a', style({ order: null }))`,
    'customElements.define(tag, Child)',
    `el = parse(form, markup('state="a"'))`,
  ];
  const fitting = { statement: /^el = parse/, field: /^0\.@style$/, change: (was, now) => !now };

  async function judge(corrections, statements = program) {
    const compare = await comparing(release3, release4);
    const { firstUnexcused, idle } = createJudge(corrections);
    return { unexcused: firstUnexcused(await compare(statements))?.fields, idle: [...idle] };
  }

  it('excuses the statement and the field that it names', async () => {
    expect(await judge([fitting])).to.eql({ unexcused: undefined, idle: [] });
  });

  it('excuses nothing, and is listed, if it names an earlier statement, another field or another change', async () => {
    const others = [{ statement: /order: null/ }, { field: /@title/ }, { change: (was) => !was }];
    const corrections = others.map((other) => ({ ...fitting, ...other }));
    expect(await judge(corrections)).to.eql({ unexcused: ['0.@style'], idle: corrections });
  });

  it('does not excuse a second field of its statement', async () => {
    const logging = program.with(-1, `${program.at(-1)}; log(el.style.order)`);
    expect(await judge([fitting], logging)).to.eql({ unexcused: ['calls'], idle: [] });
  });
});
