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

export const isHostAt = (tokens: Token[], at: number): boolean =>
  /^host(-context)?$/.test(pseudoNameAt(tokens, at));

export const isHasAt = (tokens: Token[], at: number): boolean => pseudoNameAt(tokens, at) === 'has';

export const pseudoElementAt = (tokens: Token[], at: number): boolean =>
  !tokens[at]!.depth && /^(:|before|after|first-l(ine|etter))$/.test(pseudoNameAt(tokens, at));

/**
 * Narrows a selector to hosts that match the gate. Each of the three ways adds the same
 * specificity, a class and the gate's, so the order within a sheet stays. The first two are the
 * ones that browsers match fastest.
 */
function gate(tokens: Token[], isNested: boolean): string {
  const mayBeHost = tokens.some(
    ({ text }, at) => text === '&' || isHostAt(tokens, at) || pseudoNameAt(tokens, at) === 'scope',
  );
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
  const subject = `:is(:host(${GATE}),:host(${GATE}) *)`;
  return textOf(tokens.slice(0, end)) + subject + textOf(tokens.slice(end));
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
  const endsCompound = ({ name, depth }: Token): boolean => !depth && /^[ >]$/.test(name);
  return split(tokenize(list).tokens, ',')
    .map((tokens) => tokens.slice(isHostAt(tokens, 0) ? tokens.findIndex(endsCompound) : 0))
    .filter((tokens) => tokens.some((_, at) => isHasAt(tokens, at)))
    .map((tokens) => `* ${textOf(tokens)}{}`)
    .join('');
}
