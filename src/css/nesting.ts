import { closerOf, firstCompound, namesHost, usesHas } from './selector.js';
import { split, textOf, tokenize, type Token } from './tokens.js';

// The keys of an object nest as text does in Sass, and at the top level `&` is the host.

/** Marks a simple selector as one that has to stay outside `:host()`. */
const OUTSIDE = '(/*host*/';

/** Rewrites a leading `:host` as `&`, and `:host(.a)` as `&.a`, so that more can be added to it. */
function hostAsAmpersand(tokens: Token[]): string {
  if (tokens[0]?.text !== ':' || tokens[1]?.name !== 'host') return textOf(tokens);
  const end = tokens[2]?.text === '(' ? closerOf(tokens, 2) : 1;
  const argument = textOf(tokens.slice(3, end)).trim();
  const [simples, rest] = firstCompound(tokens.slice(end + 1));
  // After `:host`, `:has()` looks into the shadow root, and would not if it were moved inside.
  const tests = simples.map((simple) =>
    usesHas(simple) ? textOf(simple).replace('(', OUTSIDE) : textOf(simple),
  );
  return `&${/^([.:#[]|$)/.test(argument) ? argument : `:is(${argument})`}${tests.join('')}${rest}`;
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
  if (selector[0] !== '&') return namesHost(tokens) ? selector : `:host ${selector}`;
  // The host is featureless: what tests it goes inside :host(), and what names it stays outside.
  const [simples, rest] = firstCompound(tokens.slice(1));
  let [inside, outside] = ['', ''];
  for (const simple of simples) {
    const text = textOf(simple);
    if (namesHost(simple) || text.includes(OUTSIDE)) outside += text;
    else inside += text;
  }
  // With the star, `&div` stays the mistake that it is in CSS.
  return `:host${inside && `(*${inside})`}${outside}${rest}`;
}
