import { entriesOf } from '../arguments.js';
import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** Attributes by name. `true` is present, `false` and `null` absent; `aria-*` spells booleans out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

// An XML name: some engines take more, but all of them take this.
const NAME = /^[a-z_:\xc0-\uffff][\w:.\xb7-\uffff-]*$/i;

function slotOf(name: string): Slot<Element> {
  if (!NAME.test(name)) {
    throw new TypeError(`Bad attribute name "${name}": use letters, digits and dashes.`);
  }
  return {
    key: `attribute ${name.toLowerCase()}`,
    read: (element) => element.getAttribute(name),
    write(element, value: string | null) {
      if (value === null) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    },
  };
}

function textOf(name: string, value: Attributes[string]): string | null {
  if (typeof value === 'boolean' && !/^aria-/i.test(name)) return value ? '' : null;
  return value == null ? null : String(value);
}

/** Sets or removes attributes. */
export function attrs(attributes: Attributes): BuiltIn<Element> {
  const values = entriesOf('attrs', attributes).map(
    ([name, value]) => [slotOf(name), textOf(name, value)] as const,
  );
  return builtIn({ values: () => values });
}
