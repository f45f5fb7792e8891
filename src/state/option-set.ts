import { isRecord } from './input.js';

/** Flags as a list of names, a record of explicit bits, or a numeric enum. */
export type States = readonly string[] | Readonly<Record<string, number | string>>;

/** The names that a {@link States} declares. */
export type FlagOf<S extends States> = S extends readonly string[] ? S[number] : keyof S & string;

/** A frozen record from names to bits. */
export type OptionSet<Flag extends string = string> = { readonly [Name in Flag]: number };

const MAX_FLAGS = 31;
const IDENTIFIER = /^(?!.*\s)(--|-?[a-z_\x80-\uffff])[\w\x80-\uffff-]*$/i;

export const isSingle = (bits: number): boolean => bits > 0 && !(bits & (bits - 1));

/** Whether `bits` is a whole number, not negative, with no bit outside `mask`. */
export const fits = (bits: unknown, mask: number): boolean => bits === ((bits as number) & mask);

/** The union of those members that are single flags. */
export const maskOf = (members: number[]): number =>
  members.reduce((mask, bits) => (isSingle(bits) ? mask | bits : mask), 0);

/** The sets made here. Their names need no second check, which a variant's might not pass. */
const checked = new WeakSet<object>();

/** Adds `states` to a set. Listed names take the bits after its last, unless it has them. */
export function extendSet(
  base: OptionSet,
  states: States,
  anyName = checked.has(states),
): OptionSet {
  if (!Array.isArray(states) && !isRecord(states)) {
    throw new TypeError(
      `Bad flags "${String(states)}": use an array of names or a record of bits.`,
    );
  }
  const taken = maskOf(Object.values(base));
  let next = 32 - Math.clz32(taken);
  const added: [string, number][] = Array.isArray(states)
    ? states.filter((name) => !Object.hasOwn(base, name)).map((name) => [name, 2 ** next++])
    : Object.entries(states as OptionSet).filter(
        // A numeric enum also maps each number back to its name.
        ([name, bits]) =>
          !(typeof bits === 'string' && +name >= 0) &&
          !(Object.hasOwn(base, name) && base[name] === bits),
      );
  const members = [...Object.entries(base), ...added];
  const mask = maskOf(members.map(([, bits]) => bits));

  const seen = new Set<string>();
  for (const [name, bits] of members) {
    if (
      typeof name !== 'string' ||
      !(anyName || Object.hasOwn(base, name) || IDENTIFIER.test(name))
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
    if (!fits(bits, mask) || (isSingle(bits) && bits & taken && base[name] !== bits)) {
      throw new RangeError(`Flag "${name}" is ${bits}: use a free bit, 0, or a union of flags.`);
    }
  }
  const set = Object.freeze(Object.fromEntries(members));
  checked.add(set);
  return set;
}

/** Makes a set of flags: `optionSet(['a', 'b'])` is `{ a: 1, b: 2 }`. */
export function optionSet<const S extends States>(states: S): OptionSet<FlagOf<S>> {
  return extendSet({}, states) as OptionSet<FlagOf<S>>;
}

/** Whether every one of `flags` is on in `bits`. */
export function contains(bits: number, flags: number): boolean {
  return (bits & flags) === flags;
}
