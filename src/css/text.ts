const blank = (match: string): string => '_'.repeat(match.length);

// Escapes, strings and plain URLs, inside which punctuation means nothing.
const LITERAL =
  /\\[^\w\n]|\\3|url\(\s*(?:[^\s"'()[\]{}\\*]*\s*\)|(?=["']))|(["'])(?:\\.|(?!\1)[^\\\n\r\f])*\1/gi;
const BRACKETS = /\([^()[\]]*\)|\[[^()[\]]*\]/g;

/** `text` with its literals blanked out, at the same length. */
export const withoutLiterals = (text: string): string =>
  text.replace(LITERAL, (match) =>
    /^url\(\s*$/i.test(match) ? blank(match.slice(1)) + '(' : blank(match),
  );

/** `text` with all but its top level blanked out, at the same length. */
export function outline(text: string): string {
  let inner = withoutLiterals(text);
  for (let outer; outer !== inner;) inner = (outer = inner).replace(BRACKETS, blank);
  return inner;
}

/** Whether `text` stays where it is put: it ends no declaration or rule, and leaves nothing open. */
export const isContained = (text: string): boolean =>
  !/[;{}"'\\]|\/\*|url\(/i.test(withoutLiterals(text)) && !/[()[\]]/.test(outline(text));
