/**
 * Builds and validates sets of flags. In a valid set, each member is one bit, zero, or a union of
 * the set's bits, and no two names differ only in case. There are at most 31 flags, since
 * conditions use the last bit for `normal`.
 */
import { isRecord } from './input.js';

/** Flags as a list of names, a record of explicit bits, or a numeric enum. */
export type States = readonly string[] | Readonly<Record<string, number | string>>;

/** The names that a {@link States} declares. */
export type FlagOf<S extends States> = S extends readonly string[] ? S[number] : keyof S & string;

/** A frozen record from names to bits. */
export type OptionSet<Flag extends string = string> = { readonly [Name in Flag]: number };

const MAX_FLAGS = 31;
/** A CSS identifier with no escapes. It has no whitespace either, not even outside ASCII. */
const IDENTIFIER = /^(?!.*\s)(--|-?[a-z_\x80-\uffff])[\w\x80-\uffff-]*$/i;

/** Whether exactly one bit is on. */
export const isSingle = (bits: number): boolean => bits > 0 && (bits & (bits - 1)) === 0;

/** Whether `bits` is a whole number, not negative, with no bit outside `mask`. */
export const isWithinMask = (bits: unknown, mask: number): boolean =>
  bits === ((bits as number) & mask);

/** The union of those members that are single flags. */
export const maskOf = (members: number[]): number =>
  members.reduce((mask, bits) => (isSingle(bits) ? mask | bits : mask), 0);

/** The sets made here. They skip the name check, as a variant's flag need not be an identifier. */
const checked = new WeakSet<object>();

/**
 * Returns a set with the members of `base` and `states`. In a list of names, each new name gets the
 * next bit above the highest in use.
 */
export function extendSet(
  base: OptionSet,
  states: States,
  allowsAnyName = checked.has(states),
): OptionSet {
  if (!Array.isArray(states) && !isRecord(states)) {
    throw new TypeError(
      `Bad flags "${String(states)}": use an array of names or a record of bits.`,
    );
  }
  const taken = maskOf(Object.values(base));
  const added = newMembers(base, states, taken);
  const members = [...Object.entries(base), ...added];
  const mask = maskOf(members.map(([, bits]) => bits));

  const seen = new Set<string>();
  for (const [name, bits] of members) {
    if (
      typeof name !== 'string' ||
      !(allowsAnyName || Object.hasOwn(base, name) || IDENTIFIER.test(name))
    ) {
      throw new TypeError(`Flag "${name}" is not a CSS identifier: rename it.`);
    }
    if (seen.has(name.toLowerCase())) {
      throw new TypeError(`Flag "${name}" is declared twice (case is ignored): rename one.`);
    }
    seen.add(name.toLowerCase());
    if (bits >= 2 ** MAX_FLAGS) {
      throw new RangeError(`Flag "${name}" does not fit: use at most ${MAX_FLAGS} flags.`);
    }
    const reusesBit = isSingle(bits) && (bits & taken) !== 0 && base[name] !== bits;
    if (!isWithinMask(bits, mask) || reusesBit) {
      throw new RangeError(`Flag "${name}" is ${bits}: use a free bit, 0, or a union of flags.`);
    }
  }
  const set = Object.freeze(Object.fromEntries(members));
  checked.add(set);
  return set;
}

/** The unvalidated members that `states` adds to `base`, whose flags have the bits `taken`. */
function newMembers(base: OptionSet, states: States, taken: number): [string, number][] {
  if (Array.isArray(states)) {
    const firstFree = 32 - Math.clz32(taken);
    return states
      .filter((name) => !Object.hasOwn(base, name))
      .map((name, index) => [name, 2 ** (firstFree + index)]);
  }
  return Object.entries(states as OptionSet).filter(([name, bits]) => {
    // A numeric enum also maps each number back to its name.
    const isReverseMapping = typeof bits === 'string' && Number(name) >= 0;
    const isInherited = Object.hasOwn(base, name) && base[name] === bits;
    return !isReverseMapping && !isInherited;
  });
}

/**
 * Creates a frozen record from flag names to bits, to pass as `states` or to share between classes.
 * It throws if a name is not a CSS identifier or is repeated, or if there are over 31 flags.
 *
 * @param states A list of names, which get the bits 1, 2, 4 and so on. Or a record or numeric enum
 * of explicit bits, where a member may also be 0 or a union of flags.
 *
 * @example
 * ```ts
 * import { optionSet } from 'decorable';
 *
 * const State = optionSet(['open', 'busy']);
 * State.open | State.busy; // => 3
 * ```
 */
export function optionSet<const S extends States>(states: S): OptionSet<FlagOf<S>> {
  return extendSet({}, states) as OptionSet<FlagOf<S>>;
}

/**
 * Returns whether every one of `flags` is on in `bits`. That is always so if `flags` is 0.
 *
 * @example
 * ```ts
 * import { contains, optionSet } from 'decorable';
 *
 * const { open, busy } = optionSet(['open', 'busy']);
 * contains(open | busy, open); // => true
 * contains(open, open | busy); // => false
 * ```
 */
export function contains(bits: number, flags: number): boolean {
  return (bits & flags) === flags;
}
