import fc from 'fast-check';

/**
 * Tries random programs until `find` returns a difference for one. Returns the difference for the
 * shrunk program, and the number of the run that found it.
 */
export async function search(programs, find, options) {
  const property = fc.asyncProperty(programs, async (program) => !(await find(program)));
  const { failed, counterexample, numRuns } = await fc.check(property, options);
  if (!failed) return undefined;
  return { run: numRuns, difference: await shrink(counterexample[0], find) };
}

/** Drops each statement that the difference does not need, which fast-check cannot always do. */
async function shrink(program, find) {
  let difference = await find(program);
  for (let index = difference.statements.length - 1; index >= 0; index--) {
    difference = (await find(difference.statements.toSpliced(index, 1))) || difference;
  }
  return difference;
}
