/** The warnings are the same as before, apart from new ones that match `pattern`. */
const adds = (pattern) => (was, now) =>
  was ===
  now
    .split('\n')
    .filter((line) => !pattern.test(line))
    .join('\n');

const gainsFlagB = (was = '', now = '') => !/\bb\b/.test(was) && /\bb\b/.test(now);

const lastNumberIn = (text) => +/\d*$/.exec(text)[0];

/**
 * The intended differences between this build and the last release. Each entry excuses one field
 * after one statement, and every field that differs there needs an entry:
 *
 * - `says` is what holds now.
 * - `statement` matches the statement after which the two runs differ.
 * - `field` matches the name of the field, such as `0.@title`. See observe.js.
 * - `change` takes the field's value in the last release and in this build.
 *
 * An entry that excuses nothing fails a test.
 */
export const CORRECTIONS = [
  {
    says: 'A condition that can never match is warned of.',
    statement: /\.prepare\(('a b'|\{ exactly: 'a' \}),/,
    field: /^warnings$/,
    change: adds(/^\w+: The condition "[\w ]+" never matches/),
  },
  {
    says: 'Using the state to change a reactive() flag is warned of.',
    statement: /^el\.(stateList\.toggle\('busy'\)|state = \d)$/,
    field: /^warnings$/,
    change: adds(/^Child: The flag "busy" is reactive\(\)/),
  },
  {
    says: 'A null in style leaves the value under it, also beside props.',
    statement: /^el = parse\(form, markup\('state="size-small"/,
    field: /^0\.@style$/,
    change: (was, now) => was === undefined && now === 'order: 0!',
  },
  {
    says: "A null in style leaves the value under it, which beats an earlier rule's function.",
    statement: /^await settled\(\)$/,
    field: /^0\.@style$/,
    change: (was, now) => now === was?.replace('padding-left: 0px!', 'padding-left: 3px'),
  },
  ...[
    [/^0\.states$/, gainsFlagB],
    [/^0\.@state$/, gainsFlagB],
    [/^events$/, (was, now) => !(lastNumberIn(was) & 2) && lastNumberIn(now) & 2],
  ].map(([field, change]) => ({
    says: 'An assigned flag stays on when the assignment ends the rule that implied it.',
    statement: /^el\.state = 2$/,
    field,
    change,
  })),
];
