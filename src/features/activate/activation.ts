/**
 * Gives an element activation behaviour, and takes it away. An element has listeners exactly while
 * it has an activator, however many it has. This runs whenever an element is connected, so all
 * elements share the same listener functions, and none gets an object of its own.
 */
import { windowOf } from '../../dom/element.js';
import { handleClick } from './activation-click.js';
import { handleKeydown } from './activation-keys.js';
import { unwrapClick, wrapClick } from './activation-method.js';
import { flushActivations } from './activation-target.js';
import {
  activatorsOf,
  clearActivators,
  hasActivator,
  setActivators,
  type Activator,
} from './activators.js';

/** The documents whose window has our listeners. A frame keeps its window object as it navigates. */
const observedDocuments = new WeakSet<Document>();

/** Adds an activator to an element. One that is added twice runs twice. */
export function addActivator(element: HTMLElement, activator: Activator): void {
  const isFirst: boolean = !hasActivator(element);
  setActivators(element, isFirst ? activator : [...activatorsOf(element), activator]);
  if (!isFirst) return;
  element.addEventListener('click', onElementEvent, true);
  element.addEventListener('keydown', onElementEvent, true);
  observeWindow(element);
  wrapClick(element);
}

/** Undoes one call of `addActivator`. It does nothing if the element lacks that activator. */
export function removeActivator(element: HTMLElement, activator: Activator): void {
  const activators = activatorsOf(element);
  const index = activators.indexOf(activator);
  if (index < 0) return;
  if (activators.length > 1) {
    setActivators(element, activators.toSpliced(index, 1));
    return;
  }
  clearActivators(element);
  element.removeEventListener('click', onElementEvent, true);
  element.removeEventListener('keydown', onElementEvent, true);
  unwrapClick(element);
}

/** The window gets the events that are stopped before they reach their element. */
function observeWindow(element: HTMLElement): void {
  if (observedDocuments.has(element.ownerDocument)) return;
  observedDocuments.add(element.ownerDocument);
  const view = windowOf(element);
  view.addEventListener?.('click', onWindowEvent, true);
  view.addEventListener?.('keydown', onWindowEvent, true);
}

function onWindowEvent(event: Event): void {
  const innermost = event.composedPath().find(hasActivator);
  if (innermost) handleEvent(innermost, event);
}

/** The element gets the events that the window cannot trace to it, as in a closed shadow root. */
function onElementEvent(this: HTMLElement, event: Event): void {
  // Another copy of the library may have removed the last activator, but not this listener.
  if (hasActivator(this)) handleEvent(this, event);
}

function handleEvent(element: HTMLElement, event: Event): void {
  // Earlier events have to take effect first.
  flushActivations();
  if (event.type === 'click') handleClick(element, event as MouseEvent);
  else handleKeydown(element, event as KeyboardEvent);
}
