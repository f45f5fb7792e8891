import {
  overlap,
  remove,
  removeStyleAttribute,
  type Declaration,
  type Styled,
} from './inline-declaration.js';
import { differences, type Edit, type Editor, type Winners } from './value.js';

const declarationsIn = (winners: Winners): Declaration[] =>
  [...winners.values()].map(({ value }) => value as Declaration);

const countLonghands = (winners: Winners): number =>
  declarationsIn(winners).reduce((count, { longhands }) => count + longhands.size, 0);

/** Edits inline style, if no two declarations overlap and the element has no style but ours. */
export const styleEdits: Editor = (from, to) => {
  const all = [...declarationsIn(from), ...declarationsIn(to)];
  const isTangled = (a: Declaration): boolean =>
    !a.reading || a.name === 'all' || all.some((b) => a.name !== b.name && overlap(a, b));
  if (all.some(isTangled)) return;

  const changes = differences<Declaration>(from, to);
  const length = countLonghands(from);
  const edit: Edit = {
    check(element) {
      if (!length) return !element.hasAttribute('style');
      const { style } = element as Styled;
      if (style.length !== length) return false;
      for (const [name, before] of changes) {
        if (style.getPropertyValue(name) !== (before?.reading ?? '')) return false;
      }
      return true;
    },
    apply(element) {
      const { style } = element as Styled;
      for (const [name, before, after] of changes) {
        if (after) style.setProperty(name, after.value, after.priority);
        else remove(style, before!);
      }
      if (!to.size) removeStyleAttribute(element);
    },
  };
  return changes.length ? [edit] : [];
};
