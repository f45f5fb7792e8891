/**
 * The types and property names that `style()` and `sheet()` have in common.
 */
import { IDENT_CHARACTERS } from './tokens.js';

/** What a CSS property can be set to. `null` and `undefined` leave it out. */
export type CssValue = string | number | null | undefined;

/** CSS properties, by camelCase or dashed name. */
export type Declarations = {
  readonly [
    Name in keyof CSSStyleDeclaration as CSSStyleDeclaration[Name] extends string
      ? Exclude<Name, number | 'cssText'>
      : never
  ]?: CssValue;
} & { readonly [dashed: `${string}-${string}`]: CssValue };

/** The CSS name for a key: `marginTop` is `margin-top`, and custom properties keep their case. */
export function propertyName(key: string): string {
  if (!IDENT_CHARACTERS.test(key)) {
    throw new TypeError(`Bad CSS property "${key}": use a name such as marginTop or --size.`);
  }
  if (key.startsWith('--')) return key;
  return key
    .replace('cssFloat', 'float')
    .replace(/^webkit|[A-Z]/g, '-$&')
    .toLowerCase();
}
