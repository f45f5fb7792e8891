import { closerOf, isHostAt, pseudoElementAt } from './selector.js';
import { split, textOf, tokenize, type Token } from './tokens.js';

// The keys of an object nest as text does in Sass, and at the top level `&` is the host.

/** Rewrites a leading `:host` as `&`, and `:host(.a)` as `&.a`, so that more can be added to it. */
function hostAsAmpersand(tokens: Token[]): string {
  if (tokens[0]?.text !== ':' || tokens[1]?.name !== 'host') return textOf(tokens);
  if (tokens[2]?.text !== '(') return `&${textOf(tokens.slice(2))}`;
  const end = closerOf(tokens, 2);
  const argument = textOf(tokens.slice(3, end)).trim();
  return `&${/^[.:#[]/.test(argument) ? argument : `:is(${argument})`}${textOf(tokens.slice(end + 1))}`;
}

/** Joins a selector list to its parents. Gives nothing if that puts the host anywhere but first. */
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
  if (!tokenized.some((tokens) => tokens.some(isMisplaced))) return tokenized.map(hostAsAmpersand);
}

/** A flat selector as CSS, in which each names the host once, so that `& a` weighs what `a` does. */
export function toCss(selector: string): string {
  const { tokens } = tokenize(selector);
  if (selector[0] !== '&') {
    const namesHost = tokens.some((_, index) => isHostAt(tokens, index));
    return namesHost ? selector : `:host ${selector}`;
  }
  // The host is featureless: what tests it goes inside :host(), and its pseudo-elements after.
  const found = tokens.findIndex(
    ({ name, depth }, index) =>
      (!depth && /^[ >+~]$/.test(name)) ||
      pseudoElementAt(tokens, index) ||
      (!depth && isHostAt(tokens, index)),
  );
  const end = found < 0 ? tokens.length : found;
  const tests = textOf(tokens.slice(1, end));
  // With the star, `&div` stays the mistake that it is in CSS.
  return `:host${tests && `(*${tests})`}${textOf(tokens.slice(end))}`;
}
