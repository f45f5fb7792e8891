/**
 * Decides which element a click or a key belongs to. As in the DOM standard, an event has one
 * activation target, the innermost, which is chosen as the dispatch begins:
 * https://dom.spec.whatwg.org/#concept-event-dispatch
 *
 * The choice is kept with the event, and not with the element's activators. So it survives a
 * listener that moves the element or changes its state, which removes and adds activators.
 */
import { DispatchWatcher, type DefaultAction } from '../../dom/after-dispatch.js';
import { isInteractive, labeledControlOf, pathInside } from '../../dom/interactive.js';
import { shared } from '../../support/shared.js';
import { hasActivator } from './activators.js';

/** An element's default action for an event, from the start of the dispatch until it has run. */
interface PendingAction {
  readonly element: HTMLElement;
  readonly watcher: DispatchWatcher;
}

const pendingActions = /* @__PURE__ */ shared('pendingActions', () => new Set<PendingAction>());

function hasPendingAction(node: EventTarget, event: Event): boolean {
  return [...pendingActions()].some(
    ({ element, watcher }) => element === node && watcher.event === event,
  );
}

/** Whether the event belongs to a link, a field, a field's label or a control inside `element`. */
export function hasInnerTarget(element: HTMLElement, event: Event): boolean {
  return pathInside(element, event).some((node) => {
    const labeled = labeledControlOf(node);
    if (labeled && labeled !== element) return true;
    // A control that a listener has just removed has no activator, but its action is pending.
    return isInteractive(node) || hasActivator(node) || hasPendingAction(node, event);
  });
}

/**
 * Makes `action` the default action of `event`. An event is usually seen twice, at the window and
 * at the element, so only an element's first call counts. Returns whether this was the first.
 */
export function setDefaultAction(
  element: HTMLElement,
  event: Event,
  action: DefaultAction,
): boolean {
  if (hasPendingAction(element, event)) return false;
  const watcher = new DispatchWatcher(event, {
    ...action,
    run(isCancelled) {
      pendingActions().delete(pending);
      action.run(isCancelled);
    },
  });
  const pending: PendingAction = { element, watcher };
  pendingActions().add(pending);
  return true;
}

/** Runs the actions that would wait for a microtask, because their events were stopped early. */
export function flushActivations(): void {
  for (const { watcher } of pendingActions()) watcher.finishIfDispatched();
}
