import { entriesOf } from '../support/arguments.js';
import { propertyName, type Declarations } from '../css/declaration.js';
import type { Value } from '../values/value.js';
import { declare, type Styled } from '../values/inline-declaration.js';
import { attributesPart } from '../values/hold.js';
import { StyleCell } from '../values/style-cell.js';
import { styleEdits } from '../values/style-edits.js';
import { builtIn, type BuiltIn } from './decoration.js';

const createCell = (element: Styled): StyleCell => new StyleCell(element);

/** Sets inline style, on any element. */
export function style(declarations: Declarations): BuiltIn<Element> {
  const entries = entriesOf('style', declarations).map(([key, value]) => {
    if (Object(value) === value) throw new TypeError(`style() cannot nest "${key}": use sheet().`);
    return [propertyName(key), String(value ?? '')] as const;
  });
  let values: Value<Styled>[] | undefined;
  // Checking a declaration takes a document, so it waits for the first element.
  const valuesOf = (element: Styled): Value<Styled>[] =>
    (values ??= entries.flatMap(([name, text]) => {
      const value = declare(element, name, text);
      return value ? { key: `style ${name}`, name, value, createCell, editor: styleEdits } : [];
    }));
  return builtIn([attributesPart(valuesOf)]);
}
