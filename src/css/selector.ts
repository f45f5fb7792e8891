/**
 * Adds a gate to the selectors that an author wrote. A gated selector matches the same elements as
 * before, but only while the host matches the gate. Every selector gains the same specificity, so
 * the rules of one sheet keep their order, and an invalid selector stays invalid.
 */
import { split, textOf, tokenize, trim, type Token } from './tokens.js';

/** The placeholder for a gate. No input has it, since the tokenizer replaces every NUL. */
export const GATE = '\0';

const COMBINATOR = /^[>+~]$/;
/** The first character of a class, pseudo-class, ID or attribute selector. */
const SIMPLE_SELECTOR_START = /^[.:#[]/;
/** What follows a pseudo-element's first colon: a second one, or one of the four legacy names. */
const PSEUDO_ELEMENT_NAME = /^(:|before|after|first-l(ine|etter))$/;

/** Finds the bracket that closes the one at the index `open`. */
export const indexOfCloser = (tokens: Token[], open: number): number =>
  tokens.findIndex(({ depth }, index) => index > open && depth === tokens[open]!.depth);

/** The name after the colon at `at`, skipping comments. It is `''` if that is no colon. */
function pseudoNameAt(tokens: Token[], at: number): string {
  if (tokens[at]!.text !== ':') return '';
  let next = at + 1;
  while (tokens[next]?.text.startsWith('/*')) next++;
  return tokens[next]?.name ?? '';
}

const usesPseudoClass = (tokens: Token[], name: RegExp): boolean =>
  tokens.some((_, at) => name.test(pseudoNameAt(tokens, at)));

export const usesHost = (tokens: Token[]): boolean => usesPseudoClass(tokens, /^host(-context)?$/);
export const usesHas = (tokens: Token[]): boolean => usesPseudoClass(tokens, /^has$/);

const isPseudoElementAt = (tokens: Token[], at: number): boolean =>
  tokens[at]!.depth === 0 && PSEUDO_ELEMENT_NAME.test(pseudoNameAt(tokens, at));

/** The simple selectors at the start of `tokens`, and the text that follows them. */
export function firstCompound(tokens: Token[]): [simples: Token[][], rest: string] {
  const simples: Token[][] = [[]];
  let at = 0;
  for (; at < tokens.length && !isPseudoElementAt(tokens, at); at++) {
    const token = tokens[at]!;
    if (token.depth === 0) {
      if (token.name === ' ' || COMBINATOR.test(token.name)) break;
      if (SIMPLE_SELECTOR_START.test(token.text)) simples.push([]);
    }
    simples.at(-1)!.push(token);
  }
  return [simples, textOf(tokens.slice(at))];
}

/**
 * Gates one selector, in the first of three forms that fits. The last always works, but browsers
 * match the others faster. Each adds the specificity of one class, besides that of the gate.
 */
function gateSelector(tokens: Token[], isNested: boolean): string {
  const mayBeHost =
    tokens.some(({ text }) => text === '&') ||
    usesHost(tokens) ||
    usesPseudoClass(tokens, /^scope$/);
  // `a` becomes `:host(GATE) a`.
  if (!isNested && !mayBeHost && !COMBINATOR.test(tokens[0]!.text)) {
    return `:host(${GATE}) ${textOf(tokens)}`;
  }

  // `:host(.a) b` becomes `:host(.aGATE:not(._)) b`. The `:not()` only adds the specificity.
  if (!isNested && tokens[0]!.text === ':' && tokens[1]?.name === 'host') {
    const end = tokens[2]?.text === '(' ? indexOfCloser(tokens, 2) : 1;
    const argument = textOf(trim(tokens.slice(3, end)));
    if (argument || end === 1) {
      return `:host(${argument}${GATE}:not(._))${textOf(tokens.slice(end + 1))}`;
    }
  }

  // Otherwise the subject itself is tested, before any pseudo-element. It may be the host.
  const found = tokens.findIndex((_, at) => isPseudoElementAt(tokens, at));
  const end = found < 0 ? tokens.length : found;
  const subject = `:is(:host(${GATE}),:host(${GATE}) *)`;
  return textOf(tokens.slice(0, end)) + subject + textOf(tokens.slice(end));
}

/**
 * Gates each selector of a list. Returns nothing if one is empty or ends in a combinator, since
 * appending a gate would make that invalid selector valid.
 */
export function gateSelectorList(list: string, isNested: boolean): string | undefined {
  const selectors = split(tokenize(list).tokens, ',');
  const isIncomplete = (tokens: Token[]): boolean =>
    tokens.length === 0 || COMBINATOR.test(tokens.at(-1)!.text);
  if (selectors.some(isIncomplete)) return undefined;
  return selectors.map((tokens) => gateSelector(tokens, isNested)).join();
}

/**
 * Returns an empty rule for each selector that has `:has()`. Firefox does not restyle for such a
 * selector if it starts with `:host`, as a gated one does, unless the sheet also has it without.
 */
export function emptyRulesForHas(list: string): string {
  return split(tokenize(list).tokens, ',')
    .filter(usesHas)
    .map((tokens) => (usesHost(tokens.slice(0, 2)) ? firstCompound(tokens)[1] : textOf(tokens)))
    .map((selector) => `${selector.replace(/^ *>/, '')}{}`)
    .join('');
}
