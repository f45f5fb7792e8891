import { ensure } from '../shared.js';

/*
 * Inline style, one longhand at a time, so that overlapping shorthands can come and go in any order.
 *
 * A shorthand that holds `var()` cannot be split: its longhands are present but read as ''. For
 * those, the value here is the whole declaration, such as `margin:var(--gap)`.
 */

export type Styled = Element & ElementCSSInlineStyle;
type Longhands = Map<string, string | null>;

const IMPORTANT = ' !important';

/** A browser forgets such a shorthand once one of its longhands is overwritten. */
const remembered = new WeakMap<Styled, Longhands>();

/** Matches the value of such a longhand, as the shorthand's name and its text. */
const unsplit = (name: string, value: string | null): string[] | null =>
  value?.includes(':') && !name.startsWith('--') ? /^([\w-]+):(.*)/s.exec(value) : null;

function get(style: CSSStyleDeclaration, name: string): string {
  const value = style.getPropertyValue(name);
  return value && style.getPropertyPriority(name) ? value + IMPORTANT : value;
}

function has(style: CSSStyleDeclaration, name: string): boolean {
  for (let index = style.length; index--;) if (style.item(index) === name) return true;
  return false;
}

function set(style: CSSStyleDeclaration, name: string, value: string | null): void {
  if (value?.endsWith(IMPORTANT)) {
    style.setProperty(name, value.slice(0, -IMPORTANT.length), 'important');
  } else style.setProperty(name, value ?? '');
}

/** The longhands that a declaration sets, as the browser writes them. None if it is invalid. */
export function longhandsOf(element: Element, name: string, value: string): Longhands {
  const { style } = element.ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'p');
  set(style, name, value.replace(/\s*!\s*important\s*$/i, IMPORTANT));
  const whole = `${name}:${get(style, name)}`;
  return new Map(Array.from(style, (longhand) => [longhand, get(style, longhand) || whole]));
}

export function readLonghand(element: Styled, name: string): string | null {
  const { style } = element;
  const value = get(style, name);
  if (value || name.startsWith('--') || !has(style, name)) return value || null;
  return readUnsplit(element).get(name) ?? null;
}

export function writeLonghand(element: Styled, name: string, value: string | null): void {
  const { style } = element;
  if (unsplit(name, value)) writeUnsplit(element, name, value);
  else set(style, name, value);
  // Asking first makes Chromium and WebKit write out the attribute, or it would come back empty.
  if (!value && !style.length && element.hasAttribute('style')) element.removeAttribute('style');
}

/** What is remembered of an element, with any such shorthands that others have written since. */
function readUnsplit(element: Styled): Longhands {
  const known = ensure(remembered, element, () => new Map());
  for (const name of element.style.cssText.match(/[\w-]+(?=: [^;]*\()/g) ?? []) {
    const value = get(element.style, name);
    if ([...known.values()].includes(`${name}:${value}`)) continue;
    for (const [longhand, whole] of longhandsOf(element, name, value)) known.set(longhand, whole);
  }
  return known;
}

/** Setting a shorthand tramples its other longhands, so this lays them all again, widest first. */
function writeUnsplit(element: Styled, name: string, value: string | null): void {
  const { style } = element;
  const wanted = new Map(Array.from(style, (each) => [each, readLonghand(element, each)]));
  remembered.set(element, wanted.set(name, value));

  const shorthands = [...wanted].map((entry) => unsplit(...entry)).filter((match) => !!match);
  shorthands.sort((a, b) => a[1]!.length - b[1]!.length);
  for (const [, shorthand, text] of shorthands) set(style, shorthand!, text!);
  for (const longhand of Array.from(style)) {
    const text = wanted.get(longhand) ?? null;
    if (!unsplit(longhand, text)) set(style, longhand, text);
  }
}
