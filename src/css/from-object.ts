/**
 * Turns the object form of `sheet()` into a CSS tree. Nested selectors are flattened here, because
 * WebKit drops a `::slotted()` that is nested under `:host()`.
 *
 * No key or value can escape from the place where it is put. A bad key is the programmer's mistake,
 * and throws. A bad value may be data, so it is skipped with a warning.
 */
import { isRecord } from '../core/state/input.js';
import { propertyName } from './declaration.js';
import { nest, toCss } from './nesting.js';
import { textOf, tokenize, trim, type Token } from './tokens.js';
import { checkDepth, type Node, type Tree } from './tree.js';

/** A Lit `css` result, or anything like one. */
export interface CssToken {
  readonly cssText: string;
}

type Value = string | number | CssToken | false | null | undefined;

/** Declarations, with selectors and at-rules nested among them. An array is a list of fallbacks. */
export interface SheetRules {
  readonly [propertyOrSelector: string]: Value | readonly Value[] | SheetRules;
}

const GROUP_RULE = /^@(media|container|supports|starting-style|layer)$/;

export const isCssToken = (value: unknown): value is CssToken =>
  typeof (value as Partial<CssToken> | undefined)?.cssText === 'string';

const isBlock = (value: unknown): value is SheetRules =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !isCssToken(value);

/**
 * Tokenizes a selector or a value. Returns nothing if the text could affect the CSS around it, by
 * opening a block, ending a declaration or leaving something unclosed.
 */
function tokenizeFragment(text: string): Token[] | undefined {
  const { tokens, isWellFormed } = tokenize(text);
  const escapes = ({ text, depth }: Token): boolean =>
    text === '{' || (text === ';' && depth === 0);
  return isWellFormed && !tokens.some(escapes) ? trim(tokens) : undefined;
}

const badKey = (key: string, fix: string): SyntaxError =>
  new SyntaxError(`Bad selector "${key}": ${fix}.`);

function tokensOfKey(key: string): Token[] {
  const tokens = tokenizeFragment(key);
  if (!tokens?.length) {
    throw badKey(key, 'use one that is not empty, and has no unclosed bracket, quote or comment');
  }
  return tokens;
}

/**
 * Checks and flattens `rules`, which are nested under the selectors `parents`.
 *
 * @param isEngineSpecific Whether the rules are inside `@supports` or an unsupported selector. A
 * selector that this browser rejects is expected there, and gets no warning.
 */
export function fromObject(
  rules: SheetRules,
  parents = ['&'],
  depth = 0,
  isEngineSpecific = false,
): Tree {
  checkDepth(depth);
  const declarations = declarationsOf(rules);
  const nodes: Node[] = declarations.length
    ? [{ prelude: parents.map(toCss).join(), children: declarations }]
    : [];

  for (const [key, block] of Object.entries(rules)) {
    if (!isBlock(block)) continue;
    const tokens = tokensOfKey(key);
    const { name } = tokens[0]!;
    const prelude = textOf(tokens);
    if (name === '@keyframes') {
      nodes.push({ definition: `${prelude}{${keyframesOf(block)}}` });
    } else if (GROUP_RULE.test(name)) {
      const children = fromObject(
        block,
        parents,
        depth + 1,
        isEngineSpecific || name === '@supports',
      );
      nodes.push({ prelude, children });
    } else if (name[0] === '@') {
      throw badKey(key, 'use @media, @container, @supports, @layer, @starting-style or @keyframes');
    } else {
      const selectors = nest(parents, tokens);
      if (!selectors) {
        throw badKey(key, 'put & first, or nest this under the selector that & refers to');
      }
      const isRejected = !isEngineSpecific && !selectors.every(isSupported);
      if (isRejected) {
        console.warn(`sheet: "${key}" is not a selector in this browser, so its rule is skipped.`);
      }
      const nested = fromObject(block, selectors, depth + 1, isEngineSpecific || isRejected);
      // An empty selector is invalid, but flattening would make valid ones of those nested in it.
      if (selectors.every(Boolean)) for (const node of nested) nodes.push(node);
    }
  }
  return nodes;
}

function isSupported(selector: string): boolean {
  if (selector === '') return false;
  // A vendor-prefixed selector is meant for one engine, so the others should not warn about it.
  if (selector.includes(':-')) return true;
  return globalThis.CSS?.supports?.(`selector(${toCss(selector)})`) ?? true;
}

const keyframesOf = (frames: SheetRules): string =>
  Object.entries(frames)
    .map(([key, frame]) =>
      isRecord(frame)
        ? `${textOf(tokensOfKey(key))}{${declarationsOf(frame as SheetRules).join(';')}}`
        : '',
    )
    .join('');

const declarationsOf = (rules: SheetRules): string[] =>
  Object.entries(rules).flatMap(([key, given]) =>
    isBlock(given) ? [] : [given].flat().flatMap((value) => declaration(key, value as Value)),
  );

/** Returns `name:value`, or an empty list for `flatMap` if the declaration is skipped. */
function declaration(key: string, value: Value): string | [] {
  // This comes before the name check, since in `'.a': cond && { … }` the key is a selector.
  if (value == null || value === false) return [];
  const name = propertyName(key);
  const text = isCssToken(value) ? value.cssText : String(value);
  const tokens = tokenizeFragment(text);
  if (text === '') return [];
  // Whitespace alone is a valid value for a custom property.
  if (tokens) return `${name}:${textOf(tokens) || ' '}`;
  // Values are often data, so a bad one is dropped, as CSS would drop it.
  console.warn(
    `sheet: "${key}" is skipped, as ${text.slice(0, 200)} is not one CSS value. Quote any text.`,
  );
  return [];
}
