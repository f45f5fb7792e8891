/**
 * The flags of a class or an object: their names and bits, their sources, and which of them exclude
 * each other. A schema is validated as it is built and never changes, so all instances of a class
 * share it. `parse`, `resolve`, `merge` and `textOf` are on the path of every transition.
 */
import { warn } from '../../support/report.js';
import { reduceToBits, type Flags, type StateInput } from './input.js';
import { extendSet, isWithinMask, isSingle, maskOf } from './option-set.js';
import type { FlagOf, OptionSet, States } from './option-set.js';
import { declareSources, type DeclaredSource } from './source.js';

export type DefaultStates = readonly ['disabled', 'favorite', 'selected'];
const DEFAULT_STATES: DefaultStates = ['disabled', 'favorite', 'selected'];

const CACHED_STATES = 256;

/** The options of `Decorable` and `decoratorOf`. */
export interface DecorableOptions<
  S extends States = States,
  Inherited extends string = never,
  Src = undefined,
> {
  /** The flags. With no `sources`, they are by default `disabled`, `favorite` and `selected`. */
  states?: S;
  /** Flags whose value comes from a source, such as `attribute()` or `media()`, by name. */
  sources?: Src;
  /** Groups in which at most one flag is on. */
  exclusive?: readonly (readonly NoInfer<FlagOf<S> | Inherited | number>[])[];
  /** The state while there is no attribute. By default, no flag. */
  initial?: NoInfer<StateInput<FlagOf<S> | Inherited, never>>;
}

export type AnyOptions = DecorableOptions<States, never, unknown>;

/** Called with a name that is not a flag. If it returns, the name is skipped. */
export type OnUnknown = (message: string, name: string) => void;

const throwUnknown: OnUnknown = (message) => {
  throw new TypeError(message);
};

/**
 * The custom state that marks a flag as off. A base class may set a custom state that has the name
 * of a flag. While it does and the flag is off, the element has this state too, so that the flag's
 * gate does not match.
 */
export const notFlagState = (flag: string): string => `--not-${flag}`;

const OPTIONS = ['states', 'sources', 'exclusive', 'initial'];

/** This does not throw, since a program with an unknown option may work well enough. */
export function warnOfUnknownOptions(target: object, options: object | undefined): void {
  for (const name of Object.keys(options ?? {})) {
    if (OPTIONS.includes(name)) continue;
    warn(target, `Unknown option "${name}": use states, sources, exclusive or initial.`);
  }
}

/** Converts between the names and the bits of some flags. `base` is the superclass's schema. */
export class Schema {
  readonly set: OptionSet;
  /** The union of all flags. */
  readonly mask: number;
  /** The bit of the flag named `disabled`, or 0. Activation and form controls depend on it. */
  readonly disabled: number;
  readonly initial: number = 0;
  /** A mask for each group in the `exclusive` option, including the inherited ones. */
  readonly exclusive: readonly number[];
  /** A mask for each group that allows one flag at a time: `exclusive`, and each variant source. */
  readonly groups: readonly number[];
  readonly sources: readonly DeclaredSource[];
  /** The bits of each member, in the order of declaration. */
  readonly #members: number[];
  /** The name of each flag, by the index of its bit. */
  readonly #names: string[] = [];
  /** The cache of `textOf`. */
  readonly #texts: string[] = [];
  /** The bits of each member, by its name in lower case. */
  readonly #lookup = new Map([['normal', 0]]);

  constructor({ states, sources, exclusive = [], initial }: AnyOptions = {}, base?: Schema) {
    const set = extendSet(base?.set ?? {}, states ?? (base || sources ? [] : DEFAULT_STATES));
    [this.set, this.sources] = declareSources(set, base?.sources ?? [], sources);
    this.#members = Object.values(this.set);
    this.mask = maskOf(this.#members);
    for (const [name, bits] of Object.entries(this.set)) {
      this.#lookup.set(name.toLowerCase(), bits);
      // An accented letter has two Unicode spellings, and either should find the flag.
      const composed = name.toLowerCase().normalize();
      if (!this.#lookup.has(composed)) this.#lookup.set(composed, bits);
      // A second name for the same bit is only an alias.
      if (isSingle(bits)) this.#names[31 - Math.clz32(bits)] ??= name;
    }
    this.disabled = this.#lookup.get('disabled') ?? 0;

    if (!Array.isArray(exclusive) || !exclusive.every(Array.isArray)) {
      throw new TypeError(`"exclusive" takes a list of groups, as in [['idle', 'busy']].`);
    }
    this.exclusive = [...(base?.exclusive ?? []), ...exclusive.map((group) => this.parse(group))];
    const variants = this.sources.filter(({ source }) => source.values).map(({ mask }) => mask);
    this.groups = [...this.exclusive, ...variants];
    this.initial = this.resolve(this.parse(initial ?? base?.initial));

    for (const { name, mask } of this.sources) {
      if (this.initial & mask || this.exclusive.some((group) => group & mask)) {
        throw new TypeError(`"${name}" has a source: take it out of "initial" and "exclusive".`);
      }
    }
  }

  /** The bits of one name or number. */
  bitsOf(token: string | number, onUnknown: OnUnknown = throwUnknown): number {
    if (typeof token === 'number') {
      // Adding 0 turns -0 into 0.
      const bits = token + 0;
      if (isWithinMask(bits, this.mask)) return bits;
      throw new RangeError(`Bad state ${token}: use a union of the bits of ${this.#knownNames()}.`);
    }
    const name = token.toLowerCase();
    const bits = this.#lookup.get(name) ?? this.#lookup.get(name.normalize());
    if (bits === undefined) {
      onUnknown(`Unknown state "${token}": use one of ${this.#knownNames()}.`, token);
    }
    return bits ?? 0;
  }

  /** The bits of any state input. `null`, `undefined` and `false` give the initial state. */
  parse(input: unknown, onUnknown?: OnUnknown): number {
    if (input == null || input === false) return this.initial;
    if (typeof input === 'number') return this.bitsOf(input);
    return reduceToBits(input, (token) => this.bitsOf(token, onUnknown));
  }

  /** The names of the single flags in `bits`, in bit order. */
  names(bits: number): string[] {
    const names = [];
    // `rest & -rest` is the lowest bit that is on, and `rest & (rest - 1)` clears it.
    for (let rest = bits & this.mask; rest; rest &= rest - 1) {
      names.push(this.nameOf(rest & -rest));
    }
    return names;
  }

  nameOf(bit: number): string {
    return this.#names[31 - Math.clz32(bit)]!;
  }

  /** The names in `bits`, separated by spaces. States of the first eight flags are cached. */
  textOf(bits: number): string {
    if (bits >= CACHED_STATES) return this.names(bits).join(' ');
    this.#texts[bits] ??= this.names(bits).join(' ');
    return this.#texts[bits];
  }

  /**
   * Leaves at most one flag on in each group. A flag that was not on in `previous` wins over one
   * that was, and after that the last declared wins.
   */
  resolve(bits: number, previous = 0): number {
    for (const group of this.groups) {
      const on = bits & group;
      if (on === 0) continue;
      const turnedOn = on & ~previous;
      const candidates = turnedOn === 0 ? on : turnedOn;
      const winner = this.#members.findLast((bit) => isSingle(bit) && (bit & candidates) !== 0)!;
      bits = (bits & ~group) | winner;
    }
    return bits;
  }

  /** The union of two states. Where both have a flag of one group, the flag of `upper` wins. */
  merge(lower: number, upper: number): number {
    if (!upper) return lower;
    for (const group of this.groups) if (upper & group) lower &= ~group;
    return lower | this.resolve(upper);
  }

  #knownNames(): string {
    return Object.keys(this.set).join(', ');
  }
}

/**
 * Converts any way to write a state into bits. Names ignore case, and an unknown name or bit
 * throws.
 *
 * @param set The flags, such as a class's `State` or the result of `optionSet`.
 * @param input Bits, names in a string or a list, or a record such as `{ open: true }`.
 *
 * @example
 * ```ts
 * import { optionSet, toBits } from 'decorable';
 *
 * toBits(optionSet(['open', 'busy']), 'open busy'); // => 3
 * ```
 */
export function toBits<S extends States>(set: S, input: NoInfer<StateInput<FlagOf<S>>>): number {
  return new Schema({ states: set }).parse(input);
}

/**
 * Lists the names of the flags that are on, in bit order. Aliases and unions are not listed, and an
 * unknown name or bit throws.
 *
 * @param set The flags, such as a class's `State` or the result of `optionSet`.
 * @param bits A state, such as an element's `state`.
 *
 * @example
 * ```ts
 * import { optionSet, toNames } from 'decorable';
 *
 * toNames(optionSet(['open', 'busy']), 3); // => ['open', 'busy']
 * ```
 */
export function toNames<S extends States>(set: S, bits: NoInfer<Flags<FlagOf<S>>>): FlagOf<S>[] {
  const schema = new Schema({ states: set });
  return schema.names(schema.parse(bits)) as FlagOf<S>[];
}
