/**
 * The edits of inline style, for the common case that needs no cell: no two of our declarations
 * overlap, and the element has no inline style but ours. In any other case there is no edit, or its
 * check fails, and `StyleCell` takes over.
 */
import {
  overlap,
  remove,
  removeStyleAttribute,
  type Declaration,
  type Styled,
} from './inline-declaration.js';
import type { Place } from '../../values/place.js';

/** The last declaration for each property name. */
const winners = (values: readonly unknown[]): Map<string, Declaration> =>
  new Map((values as Declaration[]).map((declaration) => [declaration.name, declaration]));

/** Plans the change from one list of declarations to another. */
export const editStyle: Place['edit'] = (before, after) => {
  const [from, to] = [winners(before), winners(after)];
  const all = [...from.values(), ...to.values()];
  // A declaration that reads as empty cannot be checked, and `all` overlaps nearly everything.
  const needsCell = (a: Declaration): boolean =>
    !a.reading || a.name === 'all' || all.some((b) => a.name !== b.name && overlap(a, b));
  if (all.some(needsCell)) return;

  const changes = [...new Set(all.map(({ name }) => name))]
    .map((name) => ({ name, previous: from.get(name), next: to.get(name) }))
    .filter(({ previous, next }) => previous !== next);
  const length = [...from.values()].reduce((count, { longhands }) => count + longhands.size, 0);

  function write(element: Element): void {
    const { style } = element as Styled;
    for (const { name, previous, next } of changes) {
      if (next) style.setProperty(name, next.value, next.priority);
      else remove(style, previous!);
    }
    if (!to.size) removeStyleAttribute(element);
  }
  return (element) => {
    if (length === 0) return element.hasAttribute('style') ? undefined : write;
    const { style } = element as Styled;
    // Counting the longhands finds a foreign declaration without reading each one.
    if (style.length !== length) return;
    for (const { name, previous } of changes) {
      if (style.getPropertyValue(name) !== (previous?.reading ?? '')) return;
    }
    return write;
  };
};

export function showsDeclaration(
  element: Element,
  { name, reading, priority }: Declaration,
): boolean {
  const { style } = element as Styled;
  return style.getPropertyValue(name) === reading && style.getPropertyPriority(name) === priority;
}

export function showDeclaration(element: Element, { name, value, priority }: Declaration): void {
  (element as Styled).style.setProperty(name, value, priority);
}
