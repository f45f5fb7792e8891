import { entriesOf } from '../arguments.js';
import { propertyName, type CssValue } from './declaration.js';
import { gated, isSelector, nest } from './selector.js';
import { isContained } from './text.js';

/** Declarations, with selectors and conditional at-rules nested among them. */
export interface SheetRules {
  readonly [propertyOrSelector: string]: CssValue | SheetRules;
}

/** Flat CSS that applies while the host matches `gate`, a compound selector. */
export type Template = (gate: string) => string;

const AT_RULE = /^@(media|container|supports)\b/;

/** Checks and flattens `rules`. */
export function toTemplate(rules: SheetRules, selectors = ['&'], guarded = false): Template {
  const parts = entriesOf('sheet', rules).map(([key, value]): Template | string => {
    if (value === null || typeof value !== 'object') return declaration(key, String(value ?? ''));

    if (AT_RULE.test(key) && isContained(key)) {
      const inner = toTemplate(value, selectors, guarded || key.startsWith('@supports'));
      return (gate) => `${key}{${inner(gate)}}`;
    }
    const nested = nest(selectors, key);
    if (key[0] === '@' || !nested.every((selector) => isSelector(selector, guarded))) {
      throw new SyntaxError(
        `Bad selector "${key}": use a selector, with any & first, or @media, @container or @supports.`,
      );
    }
    return toTemplate(value, nested, guarded);
  });

  const body = parts.filter((part) => typeof part === 'string').join('');
  const blocks = parts.filter((part) => typeof part !== 'string');
  return (gate) =>
    (body && `${selectors.map((selector) => gated(selector, gate)).join()}{${body}}`) +
    blocks.map((block) => block(gate)).join('');
}

function declaration(key: string, value: string): string {
  const name = propertyName(key);
  if (isContained(value)) return value && `${name}:${value};`;
  // Values are often data, so a bad one is dropped, as CSS would drop it.
  console.warn(`sheet: "${key}" is left out, as ${value} is not one CSS value. Quote any text.`);
  return '';
}
