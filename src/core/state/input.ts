/**
 * The ways to write a state (bits, text, a list or a record), and their reduction to bits. This
 * file knows no flag names: its caller looks up each name or number.
 */

type Falsy = null | undefined | false | 0 | '';
type Separator = ' ' | ',' | '|' | '\n' | '\t';

/**
 * Text that names flags. A single literal name is checked by the compiler. A list of names, or a
 * value of type `string`, is checked at run time.
 */
type FlagText<Flag extends string, Text extends string> =
  | Flag
  | 'normal'
  | ''
  | `${number}`
  | `${string}${Separator}${string}`
  | (string extends Text ? Text : never);

type Item<Flag extends string, Text extends string> = number | FlagText<Flag, Text> | Falsy;

/** Flags as bits, as text, or as a list of these. */
export type Flags<Flag extends string = string, Text extends string = string> =
  | number
  | FlagText<Flag, Text>
  | readonly Item<Flag, Text>[]
  | ReadonlySet<Item<Flag, Text>>
  // A misspelt name is an iterable of strings too, and must not be inferred to be one.
  | (object & Iterable<NoInfer<Item<Flag, Text>>>);

/** Any way to write a state. `null`, `undefined` and `false` stand for the initial one. */
export type StateInput<Flag extends string = string, Text extends string = string> =
  Flags<Flag, Text> | { readonly [Name in Flag]?: unknown } | null | undefined | false;

const MAX_TEXT = 4096;
const TOKEN = /[^\s,|]+/g;
const DECIMAL = /^[+-]?[\d.]+$/;

const isIterable = (input: unknown): input is Iterable<unknown> => Symbol.iterator in Object(input);

/** Whether a value is an ordinary object that is not iterable. It may be from another window. */
export const isRecord = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]' && !isIterable(input);

/** Reduces a state input to bits, given the bits of one name or number. */
export function reduceToBits(input: unknown, bitsOf: (token: string | number) => number): number {
  let bits = 0;
  if (typeof input === 'number') {
    bits = bitsOf(input);
  } else if (typeof input === 'string') {
    if (input.length > MAX_TEXT) {
      throw new RangeError(`State text is over ${MAX_TEXT} characters: shorten it.`);
    }
    for (const token of input.match(TOKEN) ?? []) {
      bits |= bitsOf(DECIMAL.test(token) ? +token : token);
    }
  } else if (isRecord(input)) {
    for (const [name, on] of Object.entries(input)) {
      // A name is looked up even if it is off, so that a misspelling is reported at once.
      const named = reduceToBits(name, bitsOf);
      if (on) bits |= named;
    }
  } else if (isIterable(input)) {
    for (const item of input) if (item) bits |= reduceToBits(item, bitsOf);
  } else {
    throw new TypeError(`Bad state ${String(input)}: use flag names, bits, an array or a record.`);
  }
  return bits;
}
