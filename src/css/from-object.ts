import { isRecord } from '../state/input.js';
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

const GROUP = /^@(media|container|supports|starting-style|layer)$/;

export const isCssToken = (value: unknown): value is CssToken =>
  typeof (value as Partial<CssToken> | undefined)?.cssText === 'string';

const isBlock = (value: unknown): value is SheetRules =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !isCssToken(value);

/** The tokens of some text, if it stays where it is put: it ends nothing, and leaves nothing open. */
function contained(text: string): Token[] | undefined {
  const { tokens, sound } = tokenize(text);
  const ends = ({ text, depth }: Token): boolean => text === '{' || (text === ';' && !depth);
  return sound && !tokens.some(ends) ? trim(tokens) : undefined;
}

const badKey = (key: string, fix: string): SyntaxError =>
  new SyntaxError(`Bad selector "${key}": ${fix}.`);

function tokensOfKey(key: string): Token[] {
  const tokens = contained(key);
  if (!tokens?.length) throw badKey(key, 'use one that is not empty, and closes all that it opens');
  return tokens;
}

/** Checks and flattens `rules`. `guarded` is whether they are meant only for some engines. */
export function fromObject(rules: SheetRules, parents = ['&'], depth = 0, guarded = false): Tree {
  checkDepth(depth);
  const declarations = declarationsOf(rules);
  const nodes: Node[] = declarations.length
    ? [{ prelude: parents.map(toCss).join(), children: declarations }]
    : [];

  for (const [key, block] of Object.entries(rules)) {
    if (!isBlock(block)) continue;
    const tokens = tokensOfKey(key);
    const [{ name }, prelude] = [tokens[0]!, textOf(tokens)];
    if (name === '@keyframes') {
      nodes.push({ definition: `${prelude}{${keyframesOf(block)}}` });
    } else if (GROUP.test(name)) {
      const children = fromObject(block, parents, depth + 1, guarded || name === '@supports');
      nodes.push({ prelude, children });
    } else if (name[0] === '@') {
      throw badKey(key, 'use @media, @container, @supports, @layer, @starting-style or @keyframes');
    } else {
      const selectors = nest(parents, tokens);
      if (!selectors) throw badKey(key, 'put & first, or nest this under what it stands for');
      const isRejected = !guarded && !selectors.every(isSupported);
      if (isRejected) {
        console.warn(`sheet: "${key}" is not a selector here, so its rule is skipped.`);
      }
      const nested = fromObject(block, selectors, depth + 1, guarded || isRejected);
      // An empty selector would come to life with something nested under it.
      if (selectors.every(Boolean)) for (const node of nested) nodes.push(node);
    }
  }
  return nodes;
}

function isSupported(selector: string): boolean {
  // A vendor's selector is meant for one engine.
  if (!selector || selector.includes(':-')) return !!selector;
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

function declaration(key: string, value: Value): string | [] {
  // Before the name is checked, since it may be the selector of a block that is left out.
  if (value == null || value === false) return [];
  const name = propertyName(key);
  const text = isCssToken(value) ? value.cssText : String(value);
  const tokens = contained(text);
  if (tokens) return text ? `${name}:${textOf(tokens) || ' '}` : [];
  // Values are often data, so a bad one is dropped, as CSS would drop it.
  console.warn(
    `sheet: "${key}" is left out, as ${text.slice(0, 200)} is not one CSS value. Quote any text.`,
  );
  return [];
}
