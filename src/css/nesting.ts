import { closerOf, isHasAt, isHostAt, pseudoElementAt } from './selector.js';
import { split, textOf, tokenize, type Token } from './tokens.js';

// The keys of an object nest as text does in Sass, and at the top level `&` is the host.

/** Marks the next simple selector as one to stay outside `:host()`. It changes no match and no weight. */
const OUTSIDE = ':where(:host)';

const namesHost = (tokens: Token[]): boolean => tokens.some((_, at) => isHostAt(tokens, at));

/** The simple selectors at the start of `tokens`, and the text that follows them. */
function firstCompound(tokens: Token[]): [simples: Token[][], rest: string] {
  const simples: Token[][] = [[]];
  let at = 0;
  for (let token; (token = tokens[at]) && !pseudoElementAt(tokens, at); at++) {
    if (!token.depth && /^[ >+~]$/.test(token.name)) break;
    if (!token.depth && /^[.:#[]/.test(token.text)) simples.push([]);
    simples.at(-1)!.push(token);
  }
  return [simples, textOf(tokens.slice(at))];
}

/** Rewrites a leading `:host` as `&`, and `:host(.a)` as `&.a`, so that more can be added to it. */
function hostAsAmpersand(tokens: Token[]): string {
  if (tokens[0]?.text !== ':' || tokens[1]?.name !== 'host') return textOf(tokens);
  const end = tokens[2]?.text === '(' ? closerOf(tokens, 2) : 1;
  const argument = textOf(tokens.slice(3, end)).trim();
  const [simples, rest] = firstCompound(tokens.slice(end + 1));
  // After `:host`, `:has()` looks into the shadow root, and would not if it were moved inside.
  const tests = simples.map((simple) =>
    simple.some((_, at) => isHasAt(simple, at)) ? `${OUTSIDE}${textOf(simple)}` : textOf(simple),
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
  simples.forEach((simple, at) => {
    if (namesHost(simple) || textOf(simples[at - 1] ?? []) === OUTSIDE) outside += textOf(simple);
    else inside += textOf(simple);
  });
  // With the star, `&div` stays the mistake that it is in CSS.
  return `:host${inside && `(*${inside})`}${outside}${rest}`;
}
