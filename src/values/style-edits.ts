import {
  overlap,
  remove,
  removeStyleAttribute,
  type Declaration,
  type Styled,
} from './inline-declaration.js';
import type { Place } from './place.js';

const winners = (values: readonly unknown[]): Map<string, Declaration> =>
  new Map((values as Declaration[]).map((declaration) => [declaration.name, declaration]));

/** Edits inline style, if no two declarations overlap and the element has no style but ours. */
export const editStyle: Place['edit'] = (before, after) => {
  const [from, to] = [winners(before), winners(after)];
  const all = [...from.values(), ...to.values()];
  const isTangled = (a: Declaration): boolean =>
    !a.reading || a.name === 'all' || all.some((b) => a.name !== b.name && overlap(a, b));
  if (all.some(isTangled)) return;

  const changes = [...new Set(all.map(({ name }) => name))]
    .map((name) => ({ name, gone: from.get(name), next: to.get(name) }))
    .filter(({ gone, next }) => gone !== next);
  const length = [...from.values()].reduce((count, { longhands }) => count + longhands.size, 0);

  function write(element: Element): void {
    const { style } = element as Styled;
    for (const { name, gone, next } of changes) {
      if (next) style.setProperty(name, next.value, next.priority);
      else remove(style, gone!);
    }
    if (!to.size) removeStyleAttribute(element);
  }
  return (element) => {
    if (!length) return element.hasAttribute('style') ? undefined : write;
    const { style } = element as Styled;
    if (style.length !== length) return;
    for (const { name, gone } of changes) {
      if (style.getPropertyValue(name) !== (gone?.reading ?? '')) return;
    }
    return write;
  };
};
