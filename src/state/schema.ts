import { fold, type Flags, type StateInput } from './input.js';
import { extendSet, fits, isSingle, maskOf } from './option-set.js';
import type { FlagOf, OptionSet, States } from './option-set.js';
import { declareSources, type DeclaredSource } from './source.js';

export type DefaultStates = readonly ['disabled', 'favorite', 'selected'];
const DEFAULT_STATES: DefaultStates = ['disabled', 'favorite', 'selected'];

/** The options of `Decorable` and `decoratorOf`. */
export interface DecorableOptions<
  S extends States = States,
  Inherited extends string = never,
  Src = undefined,
> {
  /** The flags. With no `sources`, they are by default `disabled`, `favorite` and `selected`. */
  states?: S;
  /** Flags that follow the element, by name. */
  sources?: Src;
  /** Groups in which at most one flag is on. */
  exclusive?: readonly (readonly NoInfer<FlagOf<S> | Inherited | number>[])[];
  /** The state while there is no attribute. By default, no flag. */
  initial?: NoInfer<StateInput<FlagOf<S> | Inherited, never>>;
}

export type AnyOptions = DecorableOptions<States, never, unknown>;

/** Hears of a name that is not a flag, which is then skipped. */
export type OnUnknown = (message: string, name: string) => void;

const refuse: OnUnknown = (message) => {
  throw new TypeError(message);
};

/** The flags of a class or an object, and the rules that their states obey. */
export class Schema {
  readonly set: OptionSet;
  readonly mask: number;
  /** The bit of the flag named `disabled`, which controls heed. */
  readonly disabled: number;
  readonly initial: number = 0;
  readonly exclusive: readonly number[];
  /** The exclusive groups and the variants. */
  readonly groups: readonly number[];
  readonly sources: readonly DeclaredSource[];
  /** The bits of each member, in the order of declaration. */
  readonly #members: number[];
  /** By the index of their bit. */
  readonly #names: string[] = [];
  readonly #texts: string[] = [];
  readonly #lookup = new Map([['normal', 0]]);

  constructor({ states, sources, exclusive = [], initial }: AnyOptions = {}, base?: Schema) {
    const set = extendSet(base?.set ?? {}, states ?? (base || sources ? [] : DEFAULT_STATES));
    [this.set, this.sources] = declareSources(set, base?.sources ?? [], sources);
    this.#members = Object.values(this.set);
    this.mask = maskOf(this.#members);
    this.disabled = this.set.disabled ?? 0;
    for (const [name, bits] of Object.entries(this.set)) {
      this.#lookup.set(name.toLowerCase(), bits);
      // An accent can be typed as part of its letter, or after it.
      const composed = name.toLowerCase().normalize();
      if (!this.#lookup.has(composed)) this.#lookup.set(composed, bits);
      // A second name for the same bit is only an alias.
      if (isSingle(bits)) this.#names[31 - Math.clz32(bits)] ??= name;
    }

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
  bitsOf(token: string | number, onUnknown: OnUnknown = refuse): number {
    if (typeof token === 'number') {
      if (fits(token + 0, this.mask)) return token + 0;
      throw new RangeError(`Bad state ${token}: use a union of the bits of ${this.#known}.`);
    }
    const name = token.toLowerCase();
    const bits = this.#lookup.get(name) ?? this.#lookup.get(name.normalize());
    if (bits === undefined) {
      onUnknown(`Unknown state "${token}": use one of ${this.#known}.`, token);
    }
    return bits ?? 0;
  }

  parse(input: unknown, onUnknown?: OnUnknown): number {
    if (input == null || input === false) return this.initial;
    if (typeof input === 'number') return this.bitsOf(input);
    return fold(input, (token) => this.bitsOf(token, onUnknown));
  }

  /** The names of the single flags in `bits`, in bit order. */
  names(bits: number): string[] {
    const names = [];
    for (let rest = bits & this.mask; rest; rest &= rest - 1) {
      names.push(this.nameOf(rest & -rest));
    }
    return names;
  }

  nameOf(bit: number): string {
    return this.#names[31 - Math.clz32(bit)]!;
  }

  /** The same names as one text. Those of the first eight flags are kept, for speed. */
  textOf(bits: number): string {
    return bits < 256
      ? (this.#texts[bits] ??= this.names(bits).join(' '))
      : this.names(bits).join(' ');
  }

  /** Leaves one flag of each exclusive group: the last declared of those being turned on. */
  resolve(bits: number, previous = 0): number {
    for (const group of this.groups) {
      const rivals = bits & group & ~previous || bits & group;
      const winner = rivals && this.#members.findLast((bit) => isSingle(bit) && bit & rivals)!;
      bits = (bits & ~group) | winner;
    }
    return bits;
  }

  /** The flags of both. Where each has one of a group, that of `upper` stays. */
  merge(lower: number, upper: number): number {
    if (!upper) return lower;
    for (const group of this.groups) if (upper & group) lower &= ~group;
    return lower | this.resolve(upper);
  }

  get #known(): string {
    return Object.keys(this.set).join(', ');
  }
}

/** The bits of any state input. An unknown name throws. */
export function toBits<S extends States>(set: S, input: NoInfer<StateInput<FlagOf<S>>>): number {
  return new Schema({ states: set }).parse(input);
}

/** The names of the single flags that are on in `bits`, in bit order. */
export function toNames<S extends States>(set: S, bits: NoInfer<Flags<FlagOf<S>>>): FlagOf<S>[] {
  const schema = new Schema({ states: set });
  return schema.names(schema.parse(bits)) as FlagOf<S>[];
}
