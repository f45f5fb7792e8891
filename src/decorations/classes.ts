import { isRecord } from '../state/input.js';
import { attributesPart } from '../values/hold.js';
import { differences, type Editor } from '../values/value.js';
import { SimpleCell } from '../values/simple-cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

function toggle(element: Element, name: string, on: boolean): boolean {
  const { classList } = element;
  classList.toggle(name, on);
  if (!on && !classList.length) element.removeAttribute('class');
  return on;
}

class ClassCell extends SimpleCell<Element> {
  protected read(): boolean {
    return this.target.classList.contains(this.name);
  }

  protected write(on: unknown): boolean {
    return toggle(this.target, this.name, !!on);
  }
}

const createCell = (element: Element, name: string): ClassCell => new ClassCell(element, name);

const editor: Editor = (from, to) =>
  differences<true>(from, to).map(([name, before = false, after = false]) => ({
    check: (element) => element.classList.contains(name) === before,
    apply: (element) => toggle(element, name, after),
  }));

/** Names separated by whitespace, a record of names and whether each is on, or a list of these. */
export type ClassNames =
  | string
  | Readonly<Record<string, unknown>>
  | readonly (ClassNames | number | boolean | null | undefined)[];

function namesIn(input: unknown): string[] {
  if (Array.isArray(input)) return input.flatMap(namesIn);
  if (isRecord(input)) return Object.keys(input).flatMap((key) => (input[key] ? namesIn(key) : []));
  return input && input !== true ? (String(input).match(/[^ \t\n\f\r]+/g) ?? []) : [];
}

/** Adds class names. */
export function classes(names: ClassNames): BuiltIn<Element> {
  if (typeof names !== 'string' && !Array.isArray(names) && !isRecord(names)) {
    throw new TypeError(`Bad argument ${String(names)}: use classes('a b'), an array or a record.`);
  }
  const values = namesIn(names).map((name) => ({
    key: `class ${name}`,
    name,
    value: true,
    createCell,
    editor,
  }));
  return builtIn([attributesPart(() => values)]);
}
