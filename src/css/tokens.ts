/** A piece of CSS, cut where the browser's own tokenizer would find nothing hidden in it. */
export interface Token {
  readonly text: string;
  /** The text without escapes and in lower case, or one space for whitespace and comments. */
  readonly name: string;
  /** How many brackets are open around it. */
  readonly depth: number;
}

export interface Tokens {
  /** With whatever the text left open closed, as at the end of a stylesheet. */
  readonly tokens: Token[];
  /** Whether nothing was left open or broken. */
  readonly sound: boolean;
}

// Each is repeated from script: engines give up on one long match, such as a data URL.
const SPACE = /[ \t\n]+/y;
const WORD = /[\w\x80-\uffff-]+|\\(?:[\da-f]{1,6}[ \t\n]?|[^\n])/iy;
const IN_DOUBLE_QUOTES = /[^"\\\n]+|\\(?:[\da-f]{1,6}\n?|[^])/iy;
const IN_SINGLE_QUOTES = /[^'\\\n]+|\\(?:[\da-f]{1,6}\n?|[^])/iy;
const IN_URL = /[^)\\]+|\\[^]/y;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

const nameOf = (word: string): string =>
  word
    .replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, plain?: string) => {
      const character = plain ?? String.fromCharCode(Math.min(parseInt(hex!, 16), 0xffff));
      // An escaped bracket or comma is a letter like any other.
      return /[a-z-]/i.test(character) ? character : '_';
    })
    .toLowerCase();

export function tokenize(source: string): Tokens {
  const css = source.replace(/\r\n?|\f/g, '\n').replaceAll('\0', '\ufffd');
  const tokens: Token[] = [];
  const open: string[] = [];
  let sound = true;
  let end = 0;

  function skip(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = end);
    while (pattern.test(css)) end = pattern.lastIndex;
    return end > start;
  }

  /** Takes the end of a comment, string or URL, and gives what the text lacks of it. */
  function close(closer: string): string {
    const closed = css.startsWith(closer, end);
    sound &&= closed;
    if (closed || css[end] === '\n') {
      end += closed ? closer.length : 1;
      return '';
    }
    // A last backslash would escape the closer.
    const lacking = css[end] === '\\' ? (closer === ')' ? 'fffd' : '\n') : '';
    end = css.length;
    return lacking + closer;
  }

  /** Takes a name, with the whole of a URL that is not in quotes. */
  function word(start: number): [name: string | undefined, lacking: string] {
    const name = nameOf(css.slice(start, end));
    if (css[end] !== '(') return [name, ''];
    // After `u+`, some engines would see a unicode range and then a URL.
    sound &&= !/^[\da-f-]+url$/.test(name);
    const bracket = end++;
    skip(SPACE);
    if (name !== 'url' || css[end] === '"' || css[end] === "'") {
      end = bracket;
      return [name, ''];
    }
    const content = end;
    skip(IN_URL);
    sound &&= !/["'(\s]/.test(css.slice(content, end).replace(/\\./g, '_').trimEnd());
    return [undefined, close(')')];
  }

  while (end < css.length) {
    const start = end;
    const first = css[end]!;
    let name: string | undefined;
    let lacking = '';
    if (skip(SPACE)) {
      name = ' ';
    } else if (css.startsWith('/*', end)) {
      end = css.indexOf('*/', end + 2) >>> 0;
      [name, lacking] = [' ', close('*/')];
    } else if (css.startsWith('<!--', end) || css.startsWith('-->', end)) {
      end += first === '<' ? 4 : 3;
    } else if (first === '"' || first === "'") {
      end++;
      skip(first === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES);
      lacking = close(first);
    } else {
      if (first === '@' || first === '#') end++;
      if (skip(WORD) || end > start) [name, lacking] = word(start);
      else if (first === '\\') {
        // Before a new line it escapes nothing, and must not come to stand before anything else.
        sound = false;
        lacking = ++end < css.length ? css[end++]! : 'fffd ';
        name = '\\';
      } else end++;
    }

    const text = css.slice(start, name === '\\' ? start + 1 : end) + lacking;
    if (text === open.at(-1)) open.pop();
    else if (/^[)\]}]$/.test(text)) sound = false;
    tokens.push({ text, name: name ?? text, depth: open.length });
    if (text.length === 1 && CLOSERS[text]) open.push(CLOSERS[text]);
  }

  sound &&= !open.length;
  for (let text; (text = open.pop());) tokens.push({ text, name: text, depth: open.length });
  return { tokens, sound };
}

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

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
