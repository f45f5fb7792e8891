import { split, textOf, tokenize } from '../css/tokens.js';

export type Styled = Element & ElementCSSInlineStyle;

/** One declaration of inline style as it was written, with what this browser makes of it. */
export interface Declaration {
  readonly name: string;
  /** Empty to remove the property. */
  readonly value: string;
  readonly priority: string;
  /** The value as this browser gives it back. */
  readonly reading: string;
  /** The longhands that it sets, and what each then reads as. */
  readonly longhands: ReadonlyMap<string, string>;
  /** It overlaps a declaration that `touches` one of its `rivals`. */
  readonly keys: ReadonlySet<string>;
  readonly conflictingKeys: readonly string[];
}

/** How a longhand reads when it waits on the `var()` of a shorthand that is no longer whole. */
export const UNKNOWN = '!';

const IMPORTANT = /\s*!\s*important\s*$/i;
const LOGICAL = /(block|inline|start|end)\b/;
const SIDES = /-?\b(top|right|bottom|left|inset|block|inline|start|end|[xy]|width|height|size)\b/g;

export function hasProperty(style: CSSStyleDeclaration, name: string): boolean {
  for (let index = style.length; index--;) if (style.item(index) === name) return true;
  return false;
}

function textIn(style: CSSStyleDeclaration, name: string): string {
  const value = style.getPropertyValue(name);
  return value && style.getPropertyPriority(name) ? `${value} !important` : value;
}

const scratchFor = ({ ownerDocument }: Element): Styled =>
  ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'p');

/** The text of a longhand, or of the shorthand that it waits on. Empty if it is not set. */
export function readLonghand(element: Styled, name: string): string {
  const { style } = element;
  const text = textIn(style, name);
  if (text || !hasProperty(style, name)) return text;
  if (name.startsWith('--')) return ' ';

  const scratch = scratchFor(element).style;
  const shorthand = splitDeclarations(style.cssText).findLast(([other, value]) => {
    scratch.cssText = value.includes('(') ? `${other}:initial` : '';
    return hasProperty(scratch, name);
  });
  // With the mark in front, it cannot pass for a value.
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
  const touches = new Set(longhands.keys());
  const rivals = [...touches];
  // `margin-left` and `margin-inline-start` are two longhands, of which the later one wins.
  for (const longhand of name.startsWith('--') ? [] : longhands.keys()) {
    const [group, logical] = [longhand.replace(SIDES, ''), LOGICAL.test(longhand)];
    touches.add(`${group} ${logical}`);
    rivals.push(`${group} ${!logical}`);
  }
  return { name, value, priority, reading, longhands, keys: touches, conflictingKeys: rivals };
}

/** A declaration, or nothing if it is invalid here. */
export function parseDeclaration(
  element: Element,
  name: string,
  text: string,
): Declaration | undefined {
  const scratch = scratchFor(element);
  const { style } = scratch;
  const priority = IMPORTANT.test(text) ? 'important' : '';
  const value = text.replace(IMPORTANT, '') || (priority && ' ');
  style.setProperty(name, value, priority);
  if (!style.length) return;
  const longhands = new Map(Array.from(style, (each) => [each, readLonghand(scratch, each)]));
  return createDeclaration(name, value, priority, style.getPropertyValue(name), longhands);
}

export const removal = (longhand: string): Declaration =>
  createDeclaration(longhand, '', '', '', new Map([[longhand, '']]));

/** Whether it matters which of two declarations comes later. */
export function overlap(a: Declaration, b: Declaration): boolean {
  if (a.name === 'all' || b.name === 'all') {
    return !a.name.startsWith('--') && !b.name.startsWith('--');
  }
  for (const rival of a.conflictingKeys) if (b.keys.has(rival)) return true;
  return false;
}

/** An emulator lists a shorthand beside its longhands, and removes only what it is told. */
export function remove(style: CSSStyleDeclaration, { name, longhands }: Declaration): void {
  // In jsdom 26, `removeProperty` would leave a shorthand's longhands.
  style.setProperty(name, '');
  if (longhands.size > 1) for (const longhand of longhands.keys()) style.removeProperty(longhand);
}

export function removeStyleAttribute(element: Element): void {
  // Asking first makes Chromium and WebKit write out the attribute, or it would come back empty.
  if (element.hasAttribute('style')) element.removeAttribute('style');
}
