import { entriesOf } from '../arguments.js';
import { propertyName, type Declarations } from '../css/declaration.js';
import { longhandsOf, readLonghand, writeLonghand, type Styled } from '../css/inline.js';
import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

const slotOf = (name: string): Slot<Styled> => ({
  key: `style ${name}`,
  read: (element) => readLonghand(element, name),
  write: (element, value: string | null) => writeLonghand(element, name, value),
});

/** Sets inline style, on any element. */
export function style(declarations: Declarations): BuiltIn<Element> {
  const entries = entriesOf('style', declarations).map(([key, value]) => {
    if (Object(value) === value) throw new TypeError(`style() cannot nest "${key}": use sheet().`);
    return [propertyName(key), String(value ?? '')] as const;
  });
  let values: [Slot<Styled>, unknown][] | undefined;
  return builtIn<Element>({
    // Splitting shorthands takes a document, so it waits for the first element.
    values: (element) =>
      (values ??= entries
        .flatMap(([name, value]) => [...longhandsOf(element, name, value)])
        .map(([name, value]) => [slotOf(name), value])),
  });
}
