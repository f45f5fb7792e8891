import { fold, isRecord, type Flags } from './input.js';
import { isSingle } from './option-set.js';
import type { Schema } from './schema.js';

/** When a decoration holds: flags that are all on, `{ all, any, not }`, or `{ exactly }`. */
export type Condition<Flag extends string = string, Text extends string = string> =
  | Flags<Flag, Text>
  | { all?: Flags<Flag, Text>; any?: Flags<Flag, Text>; not?: Flags<Flag, Text>; exactly?: never }
  | { exactly: Flags<Flag, Text>; all?: never; any?: never; not?: never };

/** A condition as bits. Every spelling of a condition gives the same fields. */
export interface Matcher {
  readonly all: number;
  readonly any: number;
  readonly not: number;
  readonly exact: boolean;
}

/** The one bit that no flag can take stands for `normal`: it is on while all the others are off. */
export const NORMAL = 1 << 31;

export const ALWAYS: Matcher = { all: 0, any: 0, not: 0, exact: false };

/** More than any count of flags can come to. */
const ABOVE_ALL = 100;

export function parseCondition(schema: Schema, condition: unknown): Matcher {
  const bitsOf = (flags: unknown): number => fold(flags, (token) => schema.bitsOf(token) || NORMAL);
  // To ask for no flags is to ask for `normal`, which beside other flags adds nothing.
  const required = (flags: unknown): number => bitsOf(flags) & ~NORMAL || NORMAL;

  if (!isRecord(condition)) return toMatcher(required(condition), 0, 0);
  const keys = Object.keys(condition).join();
  if (keys === 'exactly') return { ...toMatcher(required(condition.exactly), 0, 0), exact: true };
  if (!/^((all|any|not),?)*$/.test(keys)) {
    throw new TypeError(`Bad condition { ${keys} }: use { all, any, not } or { exactly }.`);
  }
  const { all = [], any = [], not = [] } = condition;
  return toMatcher(bitsOf(all), bitsOf(any), bitsOf(not));
}

function toMatcher(all: number, any: number, not: number): Matcher {
  if (isSingle(any)) return toMatcher(all | any, 0, not);
  return { all: all & ~NORMAL || all, any, not, exact: all === NORMAL && !any && !not };
}

export function matches({ all, any, not, exact }: Matcher, state: number): boolean {
  const on = state || NORMAL;
  return exact ? on === all : (on & all) === all && !(on & not) && (!any || !!(on & any));
}

export function specificity({ all, any, not, exact }: Matcher): number {
  const count = (bits: number): number => bits && 1 + count(bits & (bits - 1));
  return exact ? ABOVE_ALL : count(all) + count(not) + Math.sign(count(any));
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
