/**
 * A CSS tokenizer, after the "Tokenization" section of CSS Syntax Level 3. It is coarser than the
 * spec's, but has to agree with the browser on where each string, comment, URL and bracket ends.
 * Otherwise an author's text could close a block that we opened, and escape from its gate.
 *
 * Whatever the input leaves open is closed, as at the end of a stylesheet. So the text of the
 * tokens can safely be followed by more CSS.
 */

/** A word, string, comment or unquoted URL, a run of whitespace, or a piece of punctuation. */
export interface Token {
  readonly text: string;
  /** The text without escapes and in lower case, or one space for whitespace and comments. */
  readonly name: string;
  /** How many brackets are open around it. */
  readonly depth: number;
}

export interface Tokens {
  /** The tokens, followed by closers for any brackets that the text left open. */
  readonly tokens: Token[];
  /** Whether the text closed all that it opened, and has no bad string, URL or escape. */
  readonly isWellFormed: boolean;
}

/** Text that has only the characters of an identifier, and no escapes. */
export const IDENT_CHARACTERS = /^[\w\x80-\uffff-]+$/;

// Each pattern matches one run or one escape, and `consume` repeats it. With the repetition in the
// pattern, engines would overflow their stack on a long match, such as a data URL.
const SPACE = /[ \t\n]+/y;
const WORD = /[\w\x80-\uffff-]+|\\(?:[\da-f]{1,6}[ \t\n]?|[^\n])/iy;
const IN_DOUBLE_QUOTES = /[^"\\\n]+|\\(?:[\da-f]{1,6}\n?|[^])/iy;
const IN_SINGLE_QUOTES = /[^'\\\n]+|\\(?:[\da-f]{1,6}\n?|[^])/iy;
const IN_URL = /[^)\\]+|\\[^]/y;

const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const NEWLINE = /\r\n?|\f/g;
const CLOSING_BRACKET = /^[)\]}]$/;
/** The characters that make an unquoted URL a `<bad-url-token>`, unless they are escaped. */
const BAD_IN_URL = /["'(\s]/;
/** After `u+`, some engines read a word like this as a unicode range and then a URL. */
const RANGE_THEN_URL = /^[\da-f-]+url$/;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Resolves the escapes in a word, as far as is needed to compare it with a keyword. */
const nameOf = (word: string): string =>
  word
    .replace(ESCAPE, (_, hex?: string, plain?: string) => {
      const character = plain ?? String.fromCharCode(Math.min(parseInt(hex!, 16), 0xffff));
      // An escaped bracket or comma is part of the word, and must not be taken for punctuation.
      return /[a-z-]/i.test(character) ? character : '_';
    })
    .toLowerCase();

export function tokenize(source: string): Tokens {
  // The spec's "Preprocessing the input stream".
  const css = source.replace(NEWLINE, '\n').replaceAll('\0', '\ufffd');
  const tokens: Token[] = [];
  /** The closers of the brackets that are open, innermost last. */
  const open: string[] = [];
  let isWellFormed = true;
  let end = 0;

  /** Advances while a pattern matches. Returns whether it matched at all. */
  function consume(pattern: RegExp): boolean {
    const start = end;
    pattern.lastIndex = start;
    while (pattern.test(css)) end = pattern.lastIndex;
    return end > start;
  }

  /** Consumes the end of a comment, string or URL. Returns the text to append if it is unclosed. */
  function consumeCloser(closer: string): string {
    const closed = css.startsWith(closer, end);
    isWellFormed &&= closed;
    // A newline ends a string too, as a `<bad-string-token>`.
    if (closed || css[end] === '\n') {
      end += closed ? closer.length : 1;
      return '';
    }
    // A final backslash would escape the closer. Complete the escape to mean what it does at the
    // end of the input: U+FFFD in a URL, and nothing in a string.
    let missing = '';
    if (css[end] === '\\') missing = closer === ')' ? 'fffd' : '\n';
    end = css.length;
    return missing + closer;
  }

  /** Names the word just consumed. If that opens an unquoted URL, consumes the whole URL too. */
  function finishWord(start: number): [name: string | undefined, missing: string] {
    const name = nameOf(css.slice(start, end));
    if (css[end] !== '(') return [name, ''];
    isWellFormed &&= !RANGE_THEN_URL.test(name);
    const bracket = end++;
    consume(SPACE);
    if (name !== 'url' || css[end] === '"' || css[end] === "'") {
      end = bracket;
      return [name, ''];
    }
    const content = end;
    consume(IN_URL);
    isWellFormed &&= !BAD_IN_URL.test(css.slice(content, end).replace(/\\./g, '_').trimEnd());
    return [undefined, consumeCloser(')')];
  }

  while (end < css.length) {
    const start = end;
    const first = css[end]!;
    let name: string | undefined;
    let missing = '';
    if (consume(SPACE)) {
      name = ' ';
    } else if (css.startsWith('/*', end)) {
      const closer = css.indexOf('*/', end + 2);
      end = closer < 0 ? css.length : closer;
      name = ' ';
      missing = consumeCloser('*/');
    } else if (css.startsWith('<!--', end) || css.startsWith('-->', end)) {
      end += first === '<' ? 4 : 3;
    } else if (first === '"' || first === "'") {
      end++;
      consume(first === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES);
      missing = consumeCloser(first);
    } else {
      if (first === '@' || first === '#') end++;
      consume(WORD);
      if (end > start) {
        [name, missing] = finishWord(start);
      } else if (first === '\\') {
        // This backslash escapes nothing, as a newline or the end of the input follows. Keep that
        // in the token, or it would escape whatever is put after it.
        isWellFormed = false;
        name = '\\';
        missing = end + 1 < css.length ? '\n' : 'fffd ';
        end += 2;
      } else {
        end++;
      }
    }

    const text = css.slice(start, name === '\\' ? start + 1 : end) + missing;
    if (text === open.at(-1)) open.pop();
    else if (CLOSING_BRACKET.test(text)) isWellFormed = false;
    tokens.push({ text, name: name ?? text, depth: open.length });
    if (text.length === 1 && CLOSERS[text]) open.push(CLOSERS[text]);
  }

  isWellFormed &&= open.length === 0;
  while (open.length > 0) {
    const text = open.pop()!;
    tokens.push({ text, name: text, depth: open.length });
  }
  return { tokens, isWellFormed };
}

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** Drops whitespace and comments from both ends. */
export function trim(tokens: readonly Token[]): Token[] {
  const filled = ({ name }: Token): boolean => name !== ' ';
  return tokens.slice(Math.max(tokens.findIndex(filled), 0), tokens.findLastIndex(filled) + 1);
}

/** Splits at each `separator` that is outside all brackets, and trims the pieces. */
export function split(tokens: readonly Token[], separator: string): Token[][] {
  const pieces: Token[][] = [[]];
  for (const token of tokens) {
    if (!token.depth && token.text === separator) pieces.push([]);
    else pieces.at(-1)!.push(token);
  }
  return pieces.map(trim);
}
