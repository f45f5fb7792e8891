/**
 * The points at which two runs differ. Each has the statements that led there, as a list and as
 * `source`, the fields that differ, and both views.
 */
export function* differences(program, beforeViews, afterViews) {
  for (const [index, before] of beforeViews.entries()) {
    const after = afterViews[index];
    const fields = Object.keys({ ...before, ...after }).filter(
      (field) => !Object.is(before[field], after[field]),
    );
    if (!fields.length) continue;
    const statements = program.slice(0, index + 1);
    yield { statements, source: statements.join(';\n'), fields, before, after };
  }
}

/** Whether an entry of corrections.js excuses one field of a difference. */
const excuses = (correction, { statements, before, after }, field) =>
  correction.statement.test(statements.at(-1)) &&
  correction.field.test(field) &&
  correction.change(before[field], after[field]);

/**
 * Sets the intended differences apart. `firstUnexcused` takes those of one program, and `idle` has
 * the corrections that have yet to excuse anything.
 */
export function createJudge(corrections) {
  const idle = new Set(corrections);

  function isExcused(difference, field) {
    const correction = corrections.find((each) => excuses(each, difference, field));
    idle.delete(correction);
    return !!correction;
  }

  function firstUnexcused(differences) {
    for (const difference of differences) {
      const fields = difference.fields.filter((field) => !isExcused(difference, field));
      if (fields.length) return { ...difference, fields };
      // Only a warning has no effect on later statements. After anything else, the runs have parted.
      if (difference.fields.some((field) => field !== 'warnings')) return undefined;
    }
  }

  return { firstUnexcused, idle };
}

export function describeDifference({ source, fields, before, after }) {
  const changes = fields.map(
    (field) =>
      `// ${field} was ${JSON.stringify(before[field])}, and is now ${JSON.stringify(after[field])}`,
  );
  return [`${source};`, ...changes].join('\n');
}
