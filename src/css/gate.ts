/**
 * Turns a rule's condition into a gate: a compound selector that matches the host exactly while the
 * condition does. A gate has no specificity. That comes from `weightOf`, so the order of the
 * cascade alone decides which rule wins.
 */
import { NORMAL, type Matcher } from '../core/state/condition.js';
import { notFlagState, type Schema } from '../core/state/schema.js';

/** A compound selector for hosts that have one flag on. */
export type FlagSelector = (name: string) => string;

/** Escapes a flag's name for a selector. The flag of a variant may have any punctuation in it. */
export const escape = (name: string): string => name.replace(/[^\w\x80-\uffff-]/g, '\\$&');

/** Selects by custom state, except where a base class has set a state of the same name. */
export const byCustomState: FlagSelector = (name) =>
  `:state(${escape(name)}):not(:state(${escape(notFlagState(name))}))`;

/** Returns the gate for a condition. It is empty if the condition always matches. */
export function gateOf(schema: Schema, matcher: Matcher, flagSelector: FlagSelector): string {
  const selectorsOf = (bits: number): string[] => [
    ...schema.names(bits).map(flagSelector),
    // `normal` means that no flag is on, which is always so in a class that has no flags.
    ...(bits & NORMAL ? [noneOf(schema.mask) || ':is(*)'] : []),
  ];
  const noneOf = (bits: number): string => (bits ? `:not(${selectorsOf(bits).join()})` : '');

  const excludesOtherFlags = matcher.exact && matcher.all !== NORMAL;
  const all = selectorsOf(matcher.all).join('');
  const any = matcher.any ? `:is(${selectorsOf(matcher.any).join()})` : '';
  const not = noneOf(excludesOtherFlags ? schema.mask & ~matcher.all : matcher.not);
  const gate = all + any + not;
  return gate && `:where(${gate})`;
}

/** A gate that no host matches. */
export const NEVER = ':not(*)';

/** Chromium caps specificity at 255 IDs. Past this position, only source order separates rules. */
export const MAX_ORDER = 126;

/**
 * Returns a selector that always matches, and has two IDs more for each position in the cascade.
 * Source order alone would let an earlier `.a.b` beat a later `.a`, and rules in an `@layer` would
 * lose to the element's own `:host` rules.
 */
export const weightOf = (order: number): string =>
  `:not(#_${'#_#_'.repeat(Math.min(order, MAX_ORDER))})`;
