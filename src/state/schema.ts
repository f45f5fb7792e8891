import { fold, type Flags, type StateInput } from './input.js';
import { extendSet, fits, isSingle, maskOf } from './option-set.js';
import type { FlagOf, OptionSet, States } from './option-set.js';

export type DefaultStates = readonly ['disabled', 'favorite', 'selected'];
const DEFAULT_STATES: DefaultStates = ['disabled', 'favorite', 'selected'];

/** The options of `Decorable` and `decoratorOf`. */
export interface DecorableOptions<S extends States = States, Inherited extends string = never> {
  /** The flags. By default `disabled`, `favorite` and `selected`. */
  states?: S;
  /** Groups in which at most one flag is on. */
  exclusive?: readonly (readonly NoInfer<FlagOf<S> | Inherited | number>[])[];
  /** The state while there is no attribute. By default, no flag. */
  initial?: NoInfer<StateInput<FlagOf<S> | Inherited, never>>;
}

/** Hears of a name that is not a flag, which is then skipped. */
export type OnUnknown = (message: string, name: string) => void;

const refuse: OnUnknown = (message) => {
  throw new TypeError(message);
};

/** The flags of a class or an object, and the rules that their states obey. */
export class Schema {
  readonly set: OptionSet;
  readonly mask: number;
  readonly initial: number = 0;
  readonly groups: readonly number[];
  /** The bits of each member, in the order of declaration. */
  readonly #members: number[];
  readonly #names = new Map<number, string>();
  readonly #lookup = new Map([['normal', 0]]);

  constructor({ states, exclusive = [], initial }: DecorableOptions = {}, base?: Schema) {
    this.set = extendSet(base?.set ?? {}, states ?? (base ? [] : DEFAULT_STATES));
    this.#members = Object.values(this.set);
    this.mask = maskOf(this.#members);
    for (const [name, bits] of Object.entries(this.set)) {
      this.#lookup.set(name.toLowerCase(), bits);
      // A second name for the same bit is only an alias.
      if (!this.#names.has(bits)) this.#names.set(bits, name);
    }

    if (!Array.isArray(exclusive) || !exclusive.every(Array.isArray)) {
      throw new TypeError(`"exclusive" takes a list of groups, as in [['idle', 'busy']].`);
    }
    this.groups = [...(base?.groups ?? []), ...exclusive.map((group) => this.parse(group))];
    this.initial = this.resolve(this.parse(initial ?? base?.initial));
  }

  /** The bits of one name or number. */
  bitsOf(token: string | number, onUnknown: OnUnknown = refuse): number {
    const known = (): string => Object.keys(this.set).join(', ');
    if (typeof token === 'number') {
      if (fits(token + 0, this.mask)) return token + 0;
      throw new RangeError(`Bad state ${token}: use a union of the bits of ${known()}.`);
    }
    const bits = this.#lookup.get(token.toLowerCase());
    if (bits === undefined) onUnknown(`Unknown state "${token}": use one of ${known()}.`, token);
    return bits ?? 0;
  }

  parse(input: unknown, onUnknown?: OnUnknown): number {
    if (input == null || input === false) return this.initial;
    return fold(input, (token) => this.bitsOf(token, onUnknown));
  }

  /** The names of the single flags in `bits`, in bit order. */
  names(bits: number): string[] {
    const names = [];
    for (let rest = bits & this.mask; rest; rest &= rest - 1) {
      names.push(this.#names.get(rest & -rest)!);
    }
    return names;
  }

  /** Leaves one flag of each exclusive group: the last declared of those being turned on. */
  resolve(bits: number, previous = 0): number {
    for (const group of this.groups) {
      const rivals = bits & group & ~previous || bits & group;
      const winner = this.#members.findLast((bit) => isSingle(bit) && bit & rivals);
      bits = (bits & ~group) | (winner ?? 0);
    }
    return bits;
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
