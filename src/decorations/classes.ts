import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

const slotOf = (name: string): Slot<Element> => ({
  key: `class ${name}`,
  read: (element) => element.classList.contains(name),
  write(element, on) {
    element.classList.toggle(name, !!on);
    if (!element.classList.length) element.removeAttribute('class');
  },
});

/** Adds class names, separated by whitespace. */
export function classes(names: string): BuiltIn<Element> {
  if (typeof names !== 'string') {
    throw new TypeError(`Bad argument ${String(names)}: use classes('a b').`);
  }
  const values = (names.match(/[^ \t\n\f\r]+/g) ?? []).map((name) => [slotOf(name), true] as const);
  return builtIn({ values: () => values });
}
