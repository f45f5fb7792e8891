import { isFormAssociated } from './element.js';
import { shadowRootOf } from './shadow-root.js';

const FIELD = 'input,select,textarea,[contenteditable]:not([contenteditable=false])';
const INTERACTIVE = `${FIELD},a[href],area[href],button,summary,audio[controls],video[controls]`;
const PRESSABLE = /^(button|checkbox|color|file|image|radio|reset|submit)$/;

/** Whether Space and Enter are typed into it, rather than press it. */
export const takesText = (node: EventTarget): boolean =>
  !!(node as Element).matches?.(FIELD) && !PRESSABLE.test((node as HTMLInputElement).type);

/** Whether it has clicks and keys of its own. */
export const isInteractive = (node: EventTarget): boolean =>
  (node as Element).matches?.(INTERACTIVE) || isFormAssociated(node);

/** The nodes that an event passes inside `element`, from its target up. */
export function pathInside(element: Element, event: Event): EventTarget[] {
  const path = event.composedPath();
  const inside = path.slice(0, Math.max(path.indexOf(element), 0));
  // A closed root is left out of the path, but a key goes to what has the focus.
  const focused = event.type.startsWith('key') && shadowRootOf(element)?.activeElement;
  return focused ? [focused, ...inside] : inside;
}
