import fc from 'fast-check';

const arbitrary = (choice) => (typeof choice === 'string' ? fc.constant(choice) : choice);

/** A template tag that makes an arbitrary of source text. Its expressions may be arbitraries. */
export const code = (strings, ...parts) =>
  fc.tuple(...parts.map(arbitrary)).map((texts) => String.raw({ raw: strings }, ...texts));

/** Picks one of some texts or arbitraries. `false` is skipped, and `[3, choice]` has weight 3. */
export const oneOf = (...choices) =>
  fc.oneof(
    { withCrossShrink: true },
    ...choices
      .map((choice) => (Array.isArray(choice) ? choice : [1, choice]))
      .filter(([, choice]) => choice !== false)
      .map(([weight, choice]) => ({ weight, arbitrary: arbitrary(choice) })),
  );

export const listOf = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });

export const joined = (list, separator) => list.map((texts) => texts.join(separator));

export const boolean = oneOf('false', 'true');
