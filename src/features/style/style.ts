import { entriesOf } from '../../support/arguments.js';
import { propertyName, type Declarations } from '../../css/declaration.js';
import type { Following } from '../../values/result.js';
import { valuePart } from '../../values/value-part.js';
import { parseDeclaration, type Styled } from './inline-declaration.js';
import { SKIP } from '../../values/place.js';
import { StyleCell } from './style-cell.js';
import { editStyle, showDeclaration, showsDeclaration } from './style-edits.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

const createCell = (element: Styled): StyleCell => new StyleCell(element);

/**
 * Sets inline style, and restores it when it is reverted. Unlike `sheet`, it works on any element.
 *
 * @example
 * ```ts
 * import { Decorable, style } from 'decorable';
 *
 * class Tag extends Decorable(HTMLElement) {}
 * Tag.prepare('selected', style({ backgroundColor: 'gold', '--ring': '2px' }));
 * ```
 */
export function style(declarations: Declarations): BuiltIn<Element>;
/**
 * Sets inline style. A value may be a function of the element, which is re-evaluated when its data
 * changes.
 */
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
    const place = {
      key: `style ${name}`,
      group: 'style',
      createCell,
      edit: editStyle,
      shows: showsDeclaration,
      show: showDeclaration,
      mutationsOn: () => ({ attributeFilter: ['style'] }),
    };
    // Parsing a declaration needs a document, so it waits for the first element.
    const convert = (value: unknown, element: Styled): unknown =>
      parseDeclaration(element, name, textOf(value)) ?? SKIP;
    return { ...valuePart(given, place, convert), attribute: 'style' };
  });
  return builtIn(parts);
}
