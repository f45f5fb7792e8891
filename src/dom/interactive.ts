/**
 * Classifies the nodes on an event's path by what the browser does with their clicks and keys.
 * Each test accepts any event target, since a path also has nodes that are not elements.
 */
import { isFormAssociated } from './element.js';
import { shadowRootOf } from './shadow-root.js';

const FIELD = 'input,select,textarea,[contenteditable]:not([contenteditable=false])';
const INTERACTIVE = `${FIELD},a[href],area[href],button,summary,audio[controls],video[controls]`;
// `:any-link` adds SVG links with `xlink:href`, but DOM emulators may not match it.
const ACTIVATABLE = 'a[href],area[href],:any-link,button,input,summary';
const NON_TEXT_TYPES = /^(button|checkbox|color|file|image|radio|reset|submit)$/;

/** Whether Space and Enter are typed into a node, rather than press it. */
export function takesText(node: EventTarget): boolean {
  return matches(node, FIELD) && !NON_TEXT_TYPES.test((node as HTMLInputElement).type);
}

/** Whether a node handles clicks and keys itself, so that a control around it must leave them. */
export function isInteractive(node: EventTarget): boolean {
  return matches(node, INTERACTIVE) || isFormAssociated(node);
}

/** The control that a node labels, if the node is a `<label>` that has one. */
export function labeledControlOf(node: EventTarget): HTMLElement | null {
  return matches(node, 'label') ? (node as HTMLLabelElement).control : null;
}

/** Whether the browser acts on a click that reaches a node, unless the click is cancelled. */
export function hasNativeActivation(node: EventTarget): boolean {
  return matches(node, ACTIVATABLE) || !!labeledControlOf(node);
}

function matches(node: EventTarget & Partial<Element>, selector: string): boolean {
  // On the window, `matches` may be an element that has this ID.
  return typeof node.matches === 'function' && node.matches(selector);
}

/** The nodes that an event passes inside `element`, from its target up, without `element`. */
export function pathInside(element: Element, event: Event): EventTarget[] {
  const path = event.composedPath();
  const index = path.indexOf(element);
  const inside = index < 0 ? [] : path.slice(0, index);
  if (!event.type.startsWith('key')) return inside;
  // The path leaves out the nodes of a closed root, but a key always goes to the focused one.
  const focused = shadowRootOf(element)?.activeElement;
  return focused ? [focused, ...inside] : inside;
}
