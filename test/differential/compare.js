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

export function describeDifference({ source, fields, before, after }) {
  const changes = fields.map(
    (field) =>
      `// ${field} was ${JSON.stringify(before[field])}, and is now ${JSON.stringify(after[field])}`,
  );
  return [`${source};`, ...changes].join('\n');
}
