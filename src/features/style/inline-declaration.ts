/**
 * Parses, reads and compares single declarations of inline style. There is no table of CSS
 * properties here: each declaration is set on a scratch element, and the browser says which
 * longhands it expands to. A "reading" is a value as the browser serializes it, which may differ
 * from the text that was written.
 */
import { split, textOf, tokenize } from '../../css/tokens.js';

export type Styled = Element & ElementCSSInlineStyle;

/** One declaration as it was written, and as this browser has parsed it. */
export interface Declaration {
  readonly name: string;
  /** Empty to remove the property. */
  readonly value: string;
  readonly priority: string;
  /** What `getPropertyValue` returns for it. */
  readonly reading: string;
  /** The longhands that it sets, each with its reading. */
  readonly longhands: ReadonlyMap<string, string>;
  /** Its longhands, and the logical property group of each, marked as logical or physical. */
  readonly keys: ReadonlySet<string>;
  /** It overlaps any declaration that has one of these among its `keys`. */
  readonly conflictingKeys: readonly string[];
}

/**
 * Our reading for a longhand that is set but cannot be serialized. A shorthand with `var()` gives
 * its longhands a "pending-substitution value" (CSS Custom Properties), which reads as empty. Once
 * one of them is overridden, the shorthand's text is lost too.
 */
export const UNKNOWN = '!';

const IMPORTANT = /\s*!\s*important\s*$/i;
/** Matches the name of a flow-relative longhand, such as `margin-inline-start`. */
const LOGICAL = /(block|inline|start|end)\b/;
/** The words that name a side or an axis. Without them, a longhand's name identifies its group. */
const SIDES = /-?\b(top|right|bottom|left|inset|block|inline|start|end|[xy]|width|height|size)\b/g;

/** Whether a property is set, even if it reads as empty. */
export function hasProperty(style: CSSStyleDeclaration, name: string): boolean {
  for (let index = style.length - 1; index >= 0; index--) {
    if (style.item(index) === name) return true;
  }
  return false;
}

function textIn(style: CSSStyleDeclaration, name: string): string {
  const value = style.getPropertyValue(name);
  return value && style.getPropertyPriority(name) ? `${value} !important` : value;
}

const scratchFor = ({ ownerDocument }: Element): Styled =>
  ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'p');

/**
 * The reading of a longhand, or `''` if it is not set. One that is pending substitution reads as
 * `UNKNOWN`, followed by its shorthand if that is still intact.
 */
export function readLonghand(element: Styled, name: string): string {
  const { style } = element;
  const text = textIn(style, name);
  if (text || !hasProperty(style, name)) return text;
  // A custom property may be set to an empty value.
  if (name.startsWith('--')) return ' ';

  const scratch = scratchFor(element).style;
  const shorthand = splitDeclarations(style.cssText).findLast(([other, value]) => {
    scratch.cssText = value.includes('(') ? `${other}:initial` : '';
    return hasProperty(scratch, name);
  });
  // The prefix keeps this from ever being equal to a valid value.
  return UNKNOWN + (shorthand?.join(':') ?? '');
}

/** The names and values in the text of a `style` attribute. */
export function splitDeclarations(text: string): [name: string, value: string][] {
  return split(tokenize(text).tokens, ';').flatMap((tokens) => {
    const colon = tokens.findIndex((token) => token.text === ':');
    if (colon < 1) return [];
    const { text: written, name } = tokens[0]!;
    const custom = name.startsWith('--');
    const value = textOf(tokens.slice(colon + 1)).trim();
    return [[custom ? written : name, value || (custom ? ' ' : UNKNOWN)]];
  });
}

function createDeclaration(
  name: string,
  value: string,
  priority: string,
  reading: string,
  longhands: Map<string, string>,
): Declaration {
  const keys = new Set(longhands.keys());
  const conflictingKeys = [...keys];
  // `margin-left` and `margin-inline-start` are different longhands, but may set the same side, and
  // then the later wins. See "Logical Property Groups" in CSS Logical Properties.
  for (const longhand of name.startsWith('--') ? [] : longhands.keys()) {
    const group = longhand.replace(SIDES, '');
    const logical = LOGICAL.test(longhand);
    keys.add(`${group} ${logical}`);
    conflictingKeys.push(`${group} ${!logical}`);
  }
  return { name, value, priority, reading, longhands, keys, conflictingKeys };
}

/** Parses a declaration. Returns nothing if this browser rejects it. */
export function parseDeclaration(
  element: Element,
  name: string,
  text: string,
): Declaration | undefined {
  const scratch = scratchFor(element);
  const { style } = scratch;
  const priority = IMPORTANT.test(text) ? 'important' : '';
  // `--x: !important` has an empty value, but `setProperty` would take `''` to mean removal.
  const value = text.replace(IMPORTANT, '') || (priority && ' ');
  style.setProperty(name, value, priority);
  if (!style.length) return;
  const longhands = new Map(Array.from(style, (each) => [each, readLonghand(scratch, each)]));
  return createDeclaration(name, value, priority, style.getPropertyValue(name), longhands);
}

/** A declaration that stands for the absence of a longhand. */
export const removal = (longhand: string): Declaration =>
  createDeclaration(longhand, '', '', '', new Map([[longhand, '']]));

/** Whether it matters which of two declarations comes later. */
export function overlap(a: Declaration, b: Declaration): boolean {
  if (a.name === 'all' || b.name === 'all') {
    return !a.name.startsWith('--') && !b.name.startsWith('--');
  }
  for (const key of a.conflictingKeys) if (b.keys.has(key)) return true;
  return false;
}

/** Removes a declaration. An emulator stores a shorthand beside its longhands, so remove both. */
export function remove(style: CSSStyleDeclaration, { name, longhands }: Declaration): void {
  // In jsdom 26, `removeProperty` would leave a shorthand's longhands.
  style.setProperty(name, '');
  if (longhands.size > 1) for (const longhand of longhands.keys()) style.removeProperty(longhand);
}

export function removeStyleAttribute(element: Element): void {
  // Chromium and WebKit serialize the attribute lazily. Unless `hasAttribute` forces that first,
  // the removed attribute comes back as `style=""`.
  if (element.hasAttribute('style')) element.removeAttribute('style');
}
