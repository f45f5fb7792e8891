type Falsy = null | undefined | false | 0 | '';
type Separator = ' ' | ',' | '|' | '\n' | '\t';

/**
 * Text that names flags. One literal name must be a known one; a list, or a `string` that only
 * the running program knows, is checked when it is parsed.
 */
type FlagText<Flag extends string, Text extends string> =
  | Flag
  | 'normal'
  | ''
  | `${number}`
  | `${string}${Separator}${string}`
  | (string extends Text ? Text : never);

type Entry<Flag extends string, Text extends string> = number | FlagText<Flag, Text> | Falsy;

/** Flags as bits, as text, or as a list of these. */
export type Flags<Flag extends string = string, Text extends string = string> =
  | number
  | FlagText<Flag, Text>
  | readonly Entry<Flag, Text>[]
  | ReadonlySet<Entry<Flag, Text>>
  // A misspelt name is an iterable of strings too, and must not be inferred to be one.
  | (object & Iterable<NoInfer<Entry<Flag, Text>>>);

/** Any way to write a state. `null`, `undefined` and `false` stand for the initial one. */
export type StateInput<Flag extends string = string, Text extends string = string> =
  Flags<Flag, Text> | { readonly [Name in Flag]?: unknown } | null | undefined | false;

const MAX_TEXT = 4096;
const DECIMAL = /^[+-]?[\d.]+$/;

const isIterable = (input: unknown): input is Iterable<unknown> => Symbol.iterator in Object(input);

export const isRecord = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]' && !isIterable(input);

/** Reduces a state input to bits, given the bits of one name or number. */
export function fold(input: unknown, bitsOf: (token: string | number) => number): number {
  let bits = 0;
  if (typeof input === 'number') {
    bits = bitsOf(input);
  } else if (typeof input === 'string') {
    if (input.length > MAX_TEXT) {
      throw new RangeError(`State text is over ${MAX_TEXT} characters: shorten it.`);
    }
    for (const token of input.match(/[^\s,|]+/g) ?? []) {
      bits |= bitsOf(DECIMAL.test(token) ? +token : token);
    }
  } else if (isRecord(input)) {
    for (const [name, on] of Object.entries(input)) {
      // Read even when off, so that a misspelt name shows at once.
      const named = fold(name, bitsOf);
      if (on) bits |= named;
    }
  } else if (isIterable(input)) {
    for (const entry of input) if (entry) bits |= fold(entry, bitsOf);
  } else {
    throw new TypeError(`Bad state ${String(input)}: use flag names, bits, an array or a record.`);
  }
  return bits;
}
