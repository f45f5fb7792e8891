import { split, textOf, tokenize, trim, type Token } from './tokens.js';

/** Stands for the gate until it is known. Tokenizing takes this character out of any input. */
export const GATE = '\0';

export const closerOf = (tokens: Token[], open: number): number =>
  tokens.findIndex(({ depth }, index) => index > open && depth === tokens[open]!.depth);

/** The name after a colon. A comment may stand between the two. */
function pseudoNameAt(tokens: Token[], at: number): string {
  if (tokens[at]!.text !== ':') return '';
  while (tokens[++at]?.text.startsWith('/*'));
  return tokens[at]?.name ?? '';
}

const usesPseudo = (tokens: Token[], name: RegExp): boolean =>
  tokens.some((_, at) => name.test(pseudoNameAt(tokens, at)));

export const namesHost = (tokens: Token[]): boolean => usesPseudo(tokens, /^host(-context)?$/);
export const usesHas = (tokens: Token[]): boolean => usesPseudo(tokens, /^has$/);

const pseudoElementAt = (tokens: Token[], at: number): boolean =>
  !tokens[at]!.depth && /^(:|before|after|first-l(ine|etter))$/.test(pseudoNameAt(tokens, at));

/** The simple selectors at the start of `tokens`, and the text that follows them. */
export function firstCompound(tokens: Token[]): [simples: Token[][], rest: string] {
  const simples: Token[][] = [[]];
  let at = 0;
  for (let token; (token = tokens[at]) && !pseudoElementAt(tokens, at); at++) {
    if (!token.depth && /^[ >+~]$/.test(token.name)) break;
    if (!token.depth && /^[.:#[]/.test(token.text)) simples.push([]);
    simples.at(-1)!.push(token);
  }
  return [simples, textOf(tokens.slice(at))];
}

/**
 * Narrows a selector to hosts that match the gate. Each of the three ways adds the same
 * specificity, a class and the gate's, so the order within a sheet stays. The first two are the
 * ones that browsers match fastest.
 */
function gate(tokens: Token[], isNested: boolean): string {
  const mayBeHost =
    tokens.some(({ text }) => text === '&') || namesHost(tokens) || usesPseudo(tokens, /^scope$/);
  if (!isNested && !mayBeHost && !/^[>+~]$/.test(tokens[0]!.text)) {
    return `:host(${GATE}) ${textOf(tokens)}`;
  }

  if (!isNested && tokens[0]!.text === ':' && tokens[1]?.name === 'host') {
    const end = tokens[2]?.text === '(' ? closerOf(tokens, 2) : 1;
    const argument = textOf(trim(tokens.slice(3, end)));
    if (argument || end === 1) {
      return `:host(${argument}${GATE}:not(._))${textOf(tokens.slice(end + 1))}`;
    }
  }

  const found = tokens.findIndex((_, at) => pseudoElementAt(tokens, at));
  const end = found < 0 ? tokens.length : found;
  const controller = `:is(:host(${GATE}),:host(${GATE}) *)`;
  return textOf(tokens.slice(0, end)) + controller + textOf(tokens.slice(end));
}

/** A selector list with a gate on each. Nothing if it is broken in a way that a gate would mend. */
export function gated(list: string, isNested: boolean): string | undefined {
  const selectors = split(tokenize(list).tokens, ',');
  if (selectors.some((tokens) => /^[>+~]?$/.test(tokens.at(-1)?.text ?? ''))) return;
  return selectors.map((tokens) => gate(tokens, isNested)).join();
}

/**
 * Empty rules for the selectors that have `:has()`. Firefox does not restyle for one that begins
 * with `:host`, as a gated one does, unless it has also seen it without.
 */
export function withoutHost(list: string): string {
  return split(tokenize(list).tokens, ',')
    .filter(usesHas)
    .map((tokens) => (namesHost(tokens.slice(0, 2)) ? firstCompound(tokens)[1] : textOf(tokens)))
    .map((selector) => `${selector.replace(/^ *>/, '')}{}`)
    .join('');
}
