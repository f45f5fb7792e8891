import { entriesOf } from '../support/arguments.js';
import { propertyName, type Declarations } from '../css/declaration.js';
import { valuePart } from '../values/hold.js';
import { declare, type Styled } from '../values/inline-declaration.js';
import { SKIP } from '../values/place.js';
import { StyleCell } from '../values/style-cell.js';
import { editStyle } from '../values/style-edits.js';
import { builtIn, type BuiltIn } from './decoration.js';

const createCell = (element: Styled): StyleCell => new StyleCell(element);

/** Sets inline style, on any element. */
export function style(declarations: Declarations): BuiltIn<Element> {
  const parts = entriesOf('style', declarations).map(([key, given]) => {
    if (Object(given) === given) throw new TypeError(`style() cannot nest "${key}": use sheet().`);
    const name = propertyName(key);
    const place = { key: `style ${name}`, group: 'style', createCell, edit: editStyle };
    let value: unknown;
    // Checking a declaration takes a document, so it waits for the first element.
    const valueFor = (element: Styled): unknown =>
      (value ??= declare(element, name, String(given ?? '')) ?? SKIP);
    return { ...valuePart(given, place), valueFor, attribute: 'style' };
  });
  return builtIn(parts);
}
