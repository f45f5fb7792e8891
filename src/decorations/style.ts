import { entriesOf } from '../support/arguments.js';
import { propertyName, type Declarations } from '../css/declaration.js';
import type { Following } from '../values/result.js';
import { valuePart } from '../values/value-binding.js';
import { parseDeclaration, type Styled } from '../values/inline-declaration.js';
import { SKIP } from '../values/place.js';
import { StyleCell } from '../values/style-cell.js';
import { editStyle } from '../values/style-edits.js';
import { builtIn, type BuiltIn } from './decoration.js';

const createCell = (element: Styled): StyleCell => new StyleCell(element);

/** Sets inline style, on any element. */
export function style(declarations: Declarations): BuiltIn<Element>;
/** The same, where any value may be a function of the element. */
export function style<T extends Element = HTMLElement>(
  declarations: Following<Declarations, T>,
): BuiltIn<T> & object;
export function style(declarations: Following<Declarations, never>): BuiltIn<Element> {
  const parts = entriesOf<unknown>('style', declarations).map(([key, given]) => {
    const textOf = (value: unknown): string => {
      if (Object(value) === value) {
        throw new TypeError(`style() cannot nest "${key}": use sheet().`);
      }
      return String(value ?? '');
    };
    if (typeof given !== 'function') textOf(given);
    const name = propertyName(key);
    const place = { key: `style ${name}`, group: 'style', createCell, edit: editStyle };
    // Checking a declaration takes a document, so it waits for an element.
    const convert = (value: unknown, element: Styled): unknown =>
      parseDeclaration(element, name, textOf(value)) ?? SKIP;
    return { ...valuePart(given, place, convert), attribute: 'style' };
  });
  return builtIn(parts);
}
