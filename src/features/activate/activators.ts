/**
 * Records which elements have activators, for all copies of this release on a page. This record is
 * all that an element keeps between events. An element is in it only while it has an activator,
 * and a list is replaced rather than changed, because a handler may add or remove an activator.
 */
import { controllerOf } from '../../core/rules/controllers.js';
import { shared } from '../../support/shared.js';

/** The arguments of one call of `activate`, shared by all the elements that it decorates. */
export interface Activator {
  /** A method, so that it may take a subtype: `activate`'s signature ties it to its elements. */
  handler?(this: void, element: HTMLElement, event: MouseEvent): unknown;
  readonly keys: readonly string[];
}

/** Most elements have one activator, which is stored as it is to save an array. */
const activators = /* @__PURE__ */ shared(
  'activators',
  () => new WeakMap<EventTarget, Activator | readonly Activator[]>(),
);

export const hasActivator = (node: EventTarget): node is HTMLElement => activators().has(node);

/** An element's activators, in the order in which they were added. */
export const activatorsOf = (element: HTMLElement): readonly Activator[] =>
  [activators().get(element) ?? []].flat();

export function setActivators(element: HTMLElement, value: Activator | readonly Activator[]): void {
  activators().set(element, value);
}

export function clearActivators(element: HTMLElement): void {
  activators().delete(element);
}

/** Whether a flag named `disabled` is on, or the browser counts the element as disabled. */
export function isDisabled(element: HTMLElement): boolean {
  const controller = controllerOf(element);
  if (controller && controller.readState() & controller.schema.disabled) return true;
  return element.matches(':disabled');
}
