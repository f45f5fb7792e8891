/**
 * The types of sources, and how the `sources` option becomes flags. A source here is only a
 * declaration. Its work on each element is done by a source tracker.
 */
import { isRecord } from './input.js';
import { extendSet, isSingle, type OptionSet } from './option-set.js';

/**
 * A custom source. It runs when the element connects, calls `set` with the flag's value, and may
 * return its undo.
 */
export type SourceFunction<T> = (element: T, set: (on: unknown) => void) => unknown;

/** Where a flag comes from: what `attribute()`, `pressed()` and the like return. */
export interface Source {
  /** The values of a variant. There is a flag for each. */
  readonly values?: readonly string[];
  /** Whether it follows the attribute of its name. */
  readonly attribute?: boolean;
  /** For a text or number source, the value while there is no attribute. */
  readonly default?: string | number;
  /** If `false`, the attribute is only the default. */
  readonly reflect?: boolean;
  /** Internal. Checks a class, and adds the source's properties to it. */
  define?(type: { readonly prototype: HTMLElement }, declared: DeclaredSource): void;
  /** Internal. Starts the source for one state controller. `bits` are its flags that are on. */
  createTracker(controller: object, declared: DeclaredSource): { readonly bits: number };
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

/** An attribute whose property is its text as a number. */
export interface NumberSource extends AttributeSource {
  readonly default: number;
}

/** A source that is a function of the element's data. */
export interface ComputedSource<T> extends Source {
  // This signature makes TypeScript infer the other sources first, so `element` has their
  // properties.
  (element: T, set: (on: unknown) => void): unknown;
}

/** The option `sources`. */
export type Sources<T> = Readonly<Record<string, Source | SourceFunction<T>>>;

/**
 * The flags that some sources declare. There are none if the names are not known at compile time.
 */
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
    : S extends { default: number }
      ? number
      : boolean;

/** The properties that some sources add to an element. */
export type PropertiesOf<Src> = {
  -readonly [Name in keyof Src as NamesOf<Name, Src[Name]>]: ValueOf<Src[Name]>;
};

/** A source with the name and the bits that it has in one class. */
export interface DeclaredSource {
  readonly name: string;
  /** The name in lower case. */
  readonly attribute: string;
  readonly source: Source;
  /** The bit of each of its flags. */
  readonly bits: readonly number[];
  readonly mask: number;
  /**
   * The properties that it has added to the class. Those that the base class had are not listed.
   */
  properties?: Record<'value' | 'default' | 'all', string[]>;
}

const sourceFactories = new WeakSet<object>();

/**
 * Marks a function such as `pressed`. Passed without being called, it would look like a custom
 * source.
 */
export function markSourceFactory<Maker extends object>(maker: Maker): Maker {
  sourceFactories.add(maker);
  return maker;
}

// A value may have any character that is not a separator in the `state` attribute.
const VALUE = /^[^\s,|]+$/;

/** Adds the flags that `sources` needs to a set. Returns the new set, and all the sources. */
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
    if (typeof source === 'function' ? sourceFactories.has(source) : !source?.createTracker) {
      throw new TypeError(
        `Bad source "${name}": call one of this release, such as attribute(), or use a function.`,
      );
    }
    const flags = source.values?.map((value) => `${name}-${value}`) ?? [name];
    const distinct = new Set(flags.map((flag) => flag.toLowerCase())).size === flags.length;
    if (!flags.length || !distinct || source.values?.some((value) => !VALUE.test(value))) {
      throw new TypeError(`Bad values for "${name}": list one or more different words.`);
    }
    // This validates the name, which for a variant is not itself a flag.
    extendSet({}, [name]);
    set = extendSet(set, flags, true);
    const bits = flags.map((flag) => set[flag]!);
    const mask = bits.reduce((all, bit) => all | bit, 0);
    const attribute = name.toLowerCase();
    const clashes = (other: DeclaredSource): boolean =>
      !!(other.mask & mask) || other.attribute === attribute;
    if (!bits.every(isSingle) || declared.some(clashes)) {
      throw new TypeError(
        `Source "${name}" has the name of another source, or of a group of flags: rename it.`,
      );
    }
    declared.push({ name, attribute, source, bits, mask });
  }
  return [set, declared];
}
