/**
 * Parses the condition of a rule into bit masks, and tests states against them. The order and
 * the spelling of its flags do not affect the masks, which a registry compares to find a rule.
 * `matches` is on the path of transitions, and must not allocate.
 */
import { reduceToBits, isRecord, type Flags } from './input.js';
import { isSingle } from './option-set.js';
import type { Schema } from './schema.js';

/** When a decoration applies: flags that are all on, `{ all, any, not }`, or `{ exactly }`. */
export type Condition<Flag extends string = string, Text extends string = string> =
  | Flags<Flag, Text>
  | { all?: Flags<Flag, Text>; any?: Flags<Flag, Text>; not?: Flags<Flag, Text>; exactly?: never }
  | { exactly: Flags<Flag, Text>; all?: never; any?: never; not?: never };

/** A condition as bit masks. With `exact`, the state has to equal `all`. */
export interface Matcher {
  readonly all: number;
  readonly any: number;
  readonly not: number;
  readonly exact: boolean;
}

/** The bit for `normal`, which no flag can have. It counts as on while every flag is off. */
export const NORMAL = 1 << 31;

/** Higher than the specificity of any other condition, which is at most a count of its flags. */
const EXACT_SPECIFICITY = 100;

const CONDITION_KEYS = ['all', 'any', 'not'];

export function parseCondition(schema: Schema, condition: unknown): Matcher {
  const bitsOf = (flags: unknown): number =>
    reduceToBits(flags, (token) => schema.bitsOf(token) || NORMAL);
  // Requiring no flags means `normal`. Beside other flags, `normal` is ignored.
  const required = (flags: unknown): number => bitsOf(flags) & ~NORMAL || NORMAL;

  if (!isRecord(condition)) return toMatcher(required(condition), 0, 0);
  const keys = Object.keys(condition);
  if (keys.join() === 'exactly') {
    return { ...toMatcher(required(condition.exactly), 0, 0), exact: true };
  }
  if (!keys.every((key) => CONDITION_KEYS.includes(key))) {
    throw new TypeError(`Bad condition { ${keys} }: use { all, any, not } or { exactly }.`);
  }
  const { all = [], any = [], not = [] } = condition;
  return toMatcher(bitsOf(all), bitsOf(any), bitsOf(not));
}

function toMatcher(all: number, any: number, not: number): Matcher {
  // "Any of one flag" is the same as requiring that flag.
  if (isSingle(any)) return toMatcher(all | any, 0, not);
  // `normal` alone is the same as `{ exactly: 'normal' }`.
  const exact = all === NORMAL && any === 0 && not === 0;
  return { all: all & ~NORMAL || all, any, not, exact };
}

export function matches({ all, any, not, exact }: Matcher, state: number): boolean {
  const on = state === 0 ? NORMAL : state;
  if (exact) return on === all;
  return (on & all) === all && (on & not) === 0 && (any === 0 || (on & any) !== 0);
}

/** If no state of the schema can match a condition, says why, and what to do about it. */
export function whyNeverMatches(schema: Schema, matcher: Matcher): string | undefined {
  const { all, any, not, exact } = matcher;
  if (all & not || (any && !(any & ~not))) return 'it both requires and forbids a flag. Drop one.';
  for (const group of schema.groups) {
    const names = schema.names(all & group);
    if (names.length > 1) return `${names.join(' and ')} exclude each other. Use { any }.`;
  }
  const forbidden = exact || all === NORMAL ? ~all : not;
  const variant = schema.sources.find(({ source, mask }) => source.values && !(mask & ~forbidden));
  if (variant) {
    return `one flag of "${variant.name}" is always on. Allow one, or use { not } for the other flags.`;
  }
}

/** Ranks a condition in the cascade. Each flag of `all` and `not` counts, and `any` counts once. */
export function specificity({ all, any, not, exact }: Matcher): number {
  if (exact) return EXACT_SPECIFICITY;
  return countBits(all) + countBits(not) + (any === 0 ? 0 : 1);
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** A condition in words, such as `selected and not disabled`. */
export function describe(schema: Schema, { all, any, not, exact }: Matcher): string {
  const names = (bits: number): string[] => [
    ...schema.names(bits),
    ...(bits & NORMAL ? ['normal'] : []),
  ];
  const terms = [
    ...names(all),
    ...(any ? [`(${names(any).join(' or ')})`] : []),
    ...names(not).map((name) => `not ${name}`),
  ];
  return (exact && all !== NORMAL ? 'exactly ' : '') + (terms.join(' and ') || 'always');
}
