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

/** An element's right to an event, from the start of the dispatch until its action has run. */
interface Claim {
  readonly element: HTMLElement;
  readonly watcher: DispatchWatcher;
}

const claims = /* @__PURE__ */ shared('activationClaims', () => new Set<Claim>());

function hasClaimed(node: EventTarget, event: Event): boolean {
  return [...claims()].some((claim) => claim.element === node && claim.watcher.event === event);
}

/** Whether the event belongs to a link, a field, a field's label or a control inside `element`. */
export function hasInnerTarget(element: HTMLElement, event: Event): boolean {
  return pathInside(element, event).some((node) => {
    const labeled = labeledControlOf(node);
    if (labeled && labeled !== element) return true;
    // A control that a listener has just removed has no activator, but still has its claim.
    return isInteractive(node) || hasActivator(node) || hasClaimed(node, event);
  });
}

/**
 * Makes `action` the default action of `event`. An event is usually seen twice, at the window and
 * at the element, so only an element's first claim counts. Returns whether this was the first.
 */
export function claimEvent(element: HTMLElement, event: Event, action: DefaultAction): boolean {
  if (hasClaimed(element, event)) return false;
  const watcher = new DispatchWatcher(event, {
    ...action,
    run(isCancelled) {
      claims().delete(claim);
      action.run(isCancelled);
    },
  });
  const claim: Claim = { element, watcher };
  claims().add(claim);
  return true;
}

/** Runs the actions that would wait for a microtask, because their events were stopped early. */
export function flushActivations(): void {
  for (const { watcher } of claims()) watcher.finishIfDispatched();
}
