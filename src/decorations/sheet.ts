import { compile } from '../css/compile.js';
import { fromObject, isCssToken, type CssToken, type SheetRules } from '../css/from-object.js';
import { fromText } from '../css/from-text.js';
import type { Tree } from '../css/tree.js';
import { Job } from '../decorator/job.js';
import type { CssPart } from '../decorator/part.js';
import { DISCONNECTED } from '../decorator/phase.js';
import { sheetsOf } from '../sheets/shadow-sheets.js';
import { isRecord } from '../state/input.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** Holds CSS on a host from outside its registry, as in a direct call. */
class Adoption extends Job<Element, CssPart> {
  #adopted = false;

  override restore(): void {
    if (this.#adopted) sheetsOf(this.target).remove(this.part);
  }

  override start(): void {
    // It may have moved to another document, which drops all adopted sheets.
    if (this.#adopted) sheetsOf(this.target).update();
    else sheetsOf(this.target).add(this.part, this.position);
    this.#adopted = true;
  }
}

/** CSS as an object, as text, as a Lit `css` result, as a stylesheet, or as a list of these. */
export type SheetInput =
  SheetRules | string | CssToken | CSSStyleSheet | readonly (SheetInput | false | null)[];

function treeOf(input: unknown): Tree {
  if (typeof input === 'string') return fromText(input);
  if (isCssToken(input)) return fromText(input.cssText);
  if (Array.isArray(input)) {
    return input.flatMap((each) => (each === false || each === null ? [] : treeOf(each)));
  }
  if (Object(input) === input && 'cssRules' in (input as object)) {
    const { cssRules, media } = input as CSSStyleSheet;
    const texts = Array.from(cssRules, ({ cssText }) => cssText);
    // A shorthand that has a `var()` and is partly overridden reads as empty longhands.
    const lost = /[{;]\s+([a-z][a-z-]*): +(;|!important)/.exec(texts.join())?.[1];
    if (lost) console.warn(`sheet: a CSSStyleSheet has lost ${lost}. Pass the text.`);
    const children = texts.flatMap(fromText);
    return media?.length ? [{ prelude: `@media ${media.mediaText}`, children }] : children;
  }
  if (isRecord(input)) return fromObject(input as SheetRules);
  throw new TypeError(`Bad argument ${String(input)}: use sheet({ name: value }), or CSS text.`);
}

/**
 * Styles the host and its shadow content from a stylesheet. In a registry it is compiled once
 * and shared, so that a transition does no style work in script.
 */
export function sheet(css: SheetInput): BuiltIn<Element> {
  const part: CssPart = {
    kind: 'css',
    phase: DISCONNECTED,
    Job: Adoption,
    sheetsOf,
    ...compile(treeOf(css)),
  };
  return builtIn([part]);
}
