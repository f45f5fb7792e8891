/**
 * `stateList`, a view of a state that is modelled on the DOM's `DOMTokenList`. It stores nothing:
 * each call reads its owner's current state, and makes at most one change to it.
 */
import type { StateInput } from './input.js';
import { contains } from './option-set.js';
import type { Schema } from './schema.js';

/** The flags that are on, in the manner of `classList`. One call is one transition. */
export interface StateList<Flag extends string = string> extends Iterable<Flag> {
  /** How many flags are on. */
  readonly length: number;
  /** Their names in bit order, separated by spaces. */
  value: string;
  /** Turns flags on. */
  add<Text extends string = never>(...flags: StateInput<Flag, Text>[]): void;
  /** Turns flags off. */
  remove<Text extends string = never>(...flags: StateInput<Flag, Text>[]): void;
  /** Turns flags off if all are on, else on, or as `force` says. Returns whether they are on. */
  toggle<Text extends string = never>(flags: StateInput<Flag, Text>, force?: boolean): boolean;
  /** Swaps `flags` for `others` if they are on. Returns whether they were. */
  replace<Text extends string = never>(
    flags: StateInput<Flag, Text>,
    others: StateInput<Flag, Text>,
  ): boolean;
  /** Whether all of `flags` are on; for `normal`, whether no flag is. */
  contains<Text extends string = never>(flags: StateInput<Flag, Text>): boolean;
  /** The name of the flag at an index, in bit order, or `null` if there is none. */
  item(index: number): Flag | null;
  forEach(callback: (flag: Flag, index: number, list: this) => void, thisArg?: unknown): void;
  keys(): IterableIterator<number>;
  values(): IterableIterator<Flag>;
  entries(): IterableIterator<[number, Flag]>;
}

interface Owner {
  readonly schema: Schema;
  readState(): number;
  setOwnFlags(bits: number): void;
  changeFlags(off: number, on: number): void;
}

/** Creates the list. `owner` is called on each use. */
export function createStateList(owner: () => Owner): StateList {
  const parse = (input: unknown): number => owner().schema.parse(input);
  const names = (): string[] => owner().schema.names(owner().readState());
  const swap = (off: unknown[], on: unknown[]): void => owner().changeFlags(parse(off), parse(on));

  const list: StateList & { toString(): string } = {
    get length() {
      return names().length;
    },
    get value() {
      return names().join(' ');
    },
    set value(text) {
      owner().setOwnFlags(parse(text));
    },
    add: (...flags) => swap([], flags),
    remove: (...flags) => swap(flags, []),
    toggle(flags, force = !list.contains(flags)) {
      if (force) list.add(flags);
      else list.remove(flags);
      return list.contains(flags);
    },
    replace(flags, others) {
      // Parsed first, so that an unknown name throws even if there is nothing to replace.
      const bits = parse([others]);
      const found = list.contains(flags);
      if (found) swap([flags], [bits]);
      return found;
    },
    contains(flags) {
      const bits = parse([flags]);
      return bits === 0 ? owner().readState() === 0 : contains(owner().readState(), bits);
    },
    // `>>> 0` converts the index as Web IDL does for an `unsigned long`.
    item: (index) => names()[index >>> 0] ?? null,
    forEach: (callback, thisArg) =>
      names().forEach((name, index) => callback.call(thisArg, name, index, list)),
    keys: () => names().keys(),
    values: () => names().values(),
    entries: () => names().entries(),
    [Symbol.iterator]: () => names().values(),
    toString: () => list.value,
  };
  return list;
}
