import { isRecord } from './input.js';
import { extendSet, isSingle, type OptionSet } from './option-set.js';

/** A source of one's own. It runs while the element is connected, and may return its undo. */
export type SourceFunction<T> = (element: T, set: (on: unknown) => void) => unknown;

/** Where a flag comes from: what `attribute()`, `pressed()` and the like return. */
export interface Source {
  /** If it is a variant, which has a flag for each. */
  readonly values?: readonly string[];
  /** Whether it follows the attribute of its name. */
  readonly attribute?: boolean;
  /** If it is text: the text while there is no attribute. */
  readonly default?: string;
  /** If `false`, the attribute is only the default. */
  readonly reflect?: boolean;
  /** Not for users: checks a class, and gives it what the source needs. */
  define?(type: never, declared: never): void;
  /** Not for users: starts following one element. */
  createController(controller: never, declared: never): unknown;
}

/** A source that is an attribute, and adds a property. */
export interface AttributeSource extends Source {
  readonly attribute: true;
}

/** An attribute with a flag for each of its values. */
export interface VariantSource<Value extends string> extends AttributeSource {
  readonly values: readonly Value[];
}

/** An attribute whose property is its text. */
export interface TextSource extends AttributeSource {
  readonly default: string;
}

/** A source that is a function of the element's data. */
export interface ComputedSource<T> extends Source {
  // As a function, it makes TypeScript look at the sources beside it first.
  (element: T, set: (on: unknown) => void): unknown;
}

/** The option `sources`. */
export type Sources<T> = Readonly<Record<string, Source | SourceFunction<T>>>;

/** The same, in a form from which each function learns the properties that the others add. */
export type SourcesWith<T, Src> = { [Name in keyof Src]: Src[Name] } & Sources<
  T & PropertiesOf<Src>
>;

/** The flags that some sources declare. With names that only the program knows, none. */
export type FlagOfSources<Src> = string extends keyof Src
  ? never
  : {
      [Name in keyof Src & string]: Src[Name] extends { values: readonly (infer Value)[] }
        ? `${Name}-${Value & string}`
        : Name;
    }[keyof Src & string];

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name & string;

type NamesOf<Name, S> = S extends { attribute: true }
  ? | Name
    | CamelCase<Name>
    | (S extends { reflect: false } ? `default${Capitalize<CamelCase<Name>>}` : never)
  : never;

type ValueOf<S> = S extends { values: readonly (infer Value)[] }
  ? Value
  : S extends { default: string }
    ? string
    : boolean;

/** The properties that some sources add to an element. */
export type PropertiesOf<Src> = {
  -readonly [Name in keyof Src as NamesOf<Name, Src[Name]>]: ValueOf<Src[Name]>;
};

/** A source under its name in one set of flags. */
export interface DeclaredSource {
  readonly name: string;
  /** The name in lower case. */
  readonly attribute: string;
  readonly source: Source;
  /** The bit of each of its flags. */
  readonly bits: readonly number[];
  readonly mask: number;
  /** The properties that it has added to a class, which are not those that a base had. */
  properties?: Record<'value' | 'default' | 'all', string[]>;
}

const sourceFactories = new WeakSet<object>();

/** Marks `pressed` and the like: passed without being called, one would pass for a user's source. */
export function markSourceFactory<Maker extends object>(maker: Maker): Maker {
  sourceFactories.add(maker);
  return maker;
}

// Whatever does not split the text of a state.
const VALUE = /^[^\s,|]+$/;

/** Adds to a set the flags that `sources` needs. Gives the new set, and all the sources. */
export function declareSources(
  set: OptionSet,
  inherited: readonly DeclaredSource[],
  sources: unknown = {},
): [OptionSet, DeclaredSource[]] {
  if (!isRecord(sources)) {
    throw new TypeError('"sources" takes a record, as in { checked: attribute() }.');
  }
  const declared = [...inherited];
  for (const [name, source] of Object.entries(sources as Record<string, Source>)) {
    if (typeof source === 'function' ? sourceFactories.has(source) : !source?.createController) {
      throw new TypeError(`Bad source "${name}": use one such as attribute(), or a function.`);
    }
    const flags = source.values?.map((value) => `${name}-${value}`) ?? [name];
    const distinct = new Set(flags.map((flag) => flag.toLowerCase())).size === flags.length;
    if (!flags.length || !distinct || source.values?.some((value) => !VALUE.test(value))) {
      throw new TypeError(`Bad values for "${name}": list one or more different words.`);
    }
    // The name is checked even where no flag bears it.
    extendSet({}, [name]);
    set = extendSet(set, flags, true);
    const bits = flags.map((flag) => set[flag]!);
    const mask = bits.reduce((all, bit) => all | bit, 0);
    const attribute = name.toLowerCase();
    const clashes = (other: DeclaredSource): boolean =>
      !!(other.mask & mask) || other.attribute === attribute;
    if (!bits.every(isSingle) || declared.some(clashes)) {
      throw new TypeError(`Source "${name}" has no flag to itself: rename it, or leave it out.`);
    }
    declared.push({ name, attribute, source, bits, mask });
  }
  return [set, declared];
}
