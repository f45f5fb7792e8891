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
  if (value?.endsWith(IMPORTANT))
    style.setProperty(name, value.slice(0, -IMPORTANT.length), 'important');
  else style.setProperty(name, value ?? '');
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

  const known = ensure(remembered, element, () => new Map());
  for (const shorthand of style.cssText.match(/[\w-]+(?=: [^;]*\()/g) ?? []) {
    const text = get(style, shorthand);
    if (![...known.values()].includes(`${shorthand}:${text}`)) {
      longhandsOf(element, shorthand, text).forEach((whole, longhand) =>
        known.set(longhand, whole),
      );
    }
  }
  return known.get(name) ?? null;
}

export function writeLonghand(element: Styled, name: string, value: string | null): void {
  const { style } = element;
  if (unsplit(name, value)) {
    // Setting the shorthand tramples its other longhands, so lay them all again, widest first.
    const wanted: Longhands = new Map(
      Array.from(style, (each) => [each, readLonghand(element, each)]),
    );
    remembered.set(element, wanted.set(name, value));
    const shorthands = [...wanted].map((entry) => unsplit(...entry)).filter((match) => !!match);
    for (const [, shorthand, text] of shorthands.sort((a, b) => a[1]!.length - b[1]!.length)) {
      set(style, shorthand!, text!);
    }
    for (const each of Array.from(style)) {
      const text = wanted.get(each) ?? null;
      if (!unsplit(each, text)) set(style, each, text);
    }
  } else {
    set(style, name, value);
  }
  // Asking first makes Chromium and WebKit write out the attribute, or it would come back empty.
  if (!value && !style.length && element.hasAttribute('style')) element.removeAttribute('style');
}
