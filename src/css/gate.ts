import { NORMAL, type Matcher } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { notFlagState } from './not-flag-state.js';

/** A compound selector for hosts that have one flag on. */
export type FlagSelector = (name: string) => string;

/** A variant's value may have any punctuation. */
export const escape = (name: string): string => name.replace(/[^\w\x80-\uffff-]/g, '\\$&');

export const byCustomState: FlagSelector = (name) =>
  `:state(${escape(name)}):not(:state(${escape(notFlagState(name))}))`;

/** A selector, of no specificity, for hosts on which a condition holds. */
export function gateOf(schema: Schema, test: Matcher, flagSelector: FlagSelector): string {
  const each = (bits: number): string[] => [
    ...schema.names(bits).map(flagSelector),
    ...(bits & NORMAL ? [none(schema.mask) || ':is(*)'] : []),
  ];
  const none = (bits: number): string => (bits ? `:not(${each(bits).join()})` : '');

  const any = test.any ? `:is(${each(test.any).join()})` : '';
  const not = none(test.exact && test.all !== NORMAL ? schema.mask & ~test.all : test.not);
  const gate = each(test.all).join('') + any + not;
  return gate && `:where(${gate})`;
}

export const NEVER = ':not(*)';

// Chromium stops counting at 255 IDs. Past that, source order has to do.
export const MAX_PLACE = 126;

/**
 * A selector that always matches, and that outweighs those of every earlier place. Source order
 * alone would let an earlier `.a.b` beat a later `.a`, and `@layer` would lose to `:host` rules.
 */
export const weightOf = (place: number): string =>
  `:not(#_${'#_#_'.repeat(Math.min(place, MAX_PLACE))})`;
