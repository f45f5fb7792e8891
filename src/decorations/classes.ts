import { valuesPart } from '../values/hold.js';
import { differences, type Editor } from '../values/routes.js';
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

/** Adds class names, separated by whitespace. */
export function classes(names: string): BuiltIn<Element> {
  if (typeof names !== 'string') {
    throw new TypeError(`Bad argument ${String(names)}: use classes('a b').`);
  }
  const values = (names.match(/[^ \t\n\f\r]+/g) ?? []).map((name) => ({
    key: `class ${name}`,
    name,
    value: true,
    createCell,
    editor,
  }));
  return builtIn([valuesPart(() => values)]);
}
