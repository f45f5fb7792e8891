/**
 * Flattens the nested keys of a `sheet()` object into plain selectors. Keys nest by substituting
 * text, as in Sass, and at the top level `&` is the host. In a flattened selector, `&` can only
 * come first, and `toCss` then turns it into `:host`.
 */
import { indexOfCloser, firstCompound, usesHost, usesHas } from './selector.js';
import { split, textOf, tokenize, type Token } from './tokens.js';

/** Replaces the `(` of a simple selector that has to stay outside `:host()`. */
const OUTSIDE = '(/*host*/';

/** The start of a selector that can follow `&` directly, which a type selector cannot. */
const SUBCLASS_START = /^([.:#[]|$)/;

/** Rewrites a leading `:host` as `&`, and `:host(.a)` as `&.a`, so that more can be added to it. */
function hostAsAmpersand(tokens: Token[]): string {
  if (tokens[0]?.text !== ':' || tokens[1]?.name !== 'host') return textOf(tokens);
  const end = tokens[2]?.text === '(' ? indexOfCloser(tokens, 2) : 1;
  const argument = textOf(tokens.slice(3, end)).trim();
  const [simples, rest] = firstCompound(tokens.slice(end + 1));
  // After `:host`, `:has()` looks into the shadow root, and would not if it were moved inside.
  const tests = simples.map((simple) =>
    usesHas(simple) ? textOf(simple).replace('(', OUTSIDE) : textOf(simple),
  );
  const suffix = SUBCLASS_START.test(argument) ? argument : `:is(${argument})`;
  return `&${suffix}${tests.join('')}${rest}`;
}

/** Joins a selector list to its parents. Returns nothing if `&` ends up anywhere but first. */
export function nest(parents: readonly string[], list: Token[]): string[] | undefined {
  const selectors = split(list, ',').flatMap((tokens) => {
    const hasAmpersand = tokens.some(({ text }) => text === '&');
    return parents.map((parent) => {
      if (hasAmpersand) return tokens.map(({ text }) => (text === '&' ? parent : text)).join('');
      return parent === '&' || !tokens.length ? textOf(tokens) : `${parent} ${textOf(tokens)}`;
    });
  });
  const tokenized = selectors.map((selector) => tokenize(selector).tokens);
  const isMisplaced = ({ text }: Token, index: number): boolean => text === '&' && index > 0;
  if (tokenized.some((tokens) => tokens.some(isMisplaced))) return undefined;
  return tokenized.map(hostAsAmpersand);
}

/**
 * Turns a flattened selector into CSS. Every result has `:host` in it, so that `& a` and `a` have
 * the same specificity.
 */
export function toCss(selector: string): string {
  const { tokens } = tokenize(selector);
  if (selector[0] !== '&') return usesHost(tokens) ? selector : `:host ${selector}`;
  // The host is featureless (CSS Scoping), so `:host.a` never matches and must be `:host(.a)`. A
  // selector that itself has `:host` in it only matches outside the brackets.
  const [simples, rest] = firstCompound(tokens.slice(1));
  let inside = '';
  let outside = '';
  for (const simple of simples) {
    const text = textOf(simple);
    if (usesHost(simple) || text.includes(OUTSIDE)) outside += text;
    else inside += text;
  }
  // The `*` keeps `&div` invalid, as it is in CSS. Without it, that would become `:host(div)`.
  return `:host${inside && `(*${inside})`}${outside}${rest}`;
}
