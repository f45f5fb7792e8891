import { compile } from '../../css/compile.js';
import { fromObject, isCssToken, type CssToken, type SheetRules } from '../../css/from-object.js';
import { fromText } from '../../css/from-text.js';
import type { Tree } from '../../css/tree.js';
import { EffectJob, type CascadePosition } from '../../core/rules/job.js';
import type { CssPart } from '../../core/rules/part.js';
import { sheetsOf } from './shadow-sheets.js';
import { isRecord } from '../../core/state/input.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

/** Adopts CSS that does not come from the host's own registry, as in a direct call. */
class SheetJob extends EffectJob {
  readonly #host: Element;
  readonly #part: CssPart;

  constructor(host: Element, part: CssPart) {
    super();
    this.#host = host;
    this.#part = part;
  }

  override start(position: CascadePosition): void {
    // The host may have moved to another document, which drops all adopted sheets.
    if (this.isRunning) sheetsOf(this.#host).update();
    else super.start(position);
  }

  protected run(): void {
    sheetsOf(this.#host).add(this.#part, this.position);
  }

  protected revert(): void {
    sheetsOf(this.#host).remove(this.#part);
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
 * Styles the host and its shadow content with a stylesheet. The CSS of a class's rules is compiled
 * once and shared by its instances, so a transition does no style work in script. It needs a shadow
 * root.
 *
 * @param css An object, text, a Lit `css` result, a `CSSStyleSheet`, or a list of these.
 *
 * @example
 * ```ts
 * import { Decorable, sheet } from 'decorable';
 *
 * class Tab extends Decorable(HTMLElement) {
 *   root = this.attachShadow({ mode: 'open' });
 * }
 * Tab.prepare('selected', sheet({ color: 'blue', '.icon': { opacity: 1 } }));
 * Tab.prepare('disabled', sheet('opacity: 0.5'));
 * ```
 */
export function sheet(css: SheetInput): BuiltIn<Element> {
  const part: CssPart = {
    kind: 'css',
    requires: 'first connection',
    createJob(host: Element) {
      return new SheetJob(host, this);
    },
    sheetsOf,
    ...compile(treeOf(css)),
  };
  return builtIn([part]);
}
