/**
 * Turns a click into calls of an element's handlers. The handlers are those that the element has
 * when the dispatch ends, as a native button acts on the `type` that it has by then.
 *
 * The browser does not know that the element has activation behaviour, and so would activate a
 * link, button, summary or label around it. The click is cancelled where that would happen.
 */
import { hasNativeActivation } from '../../dom/interactive.js';
import { attempt } from '../../support/report.js';
import { setDefaultAction, hasInnerTarget } from './activation-target.js';
import { activatorsOf, isDisabled } from './activators.js';

/** Takes a click that is on its way down to `element`. */
export function handleClick(element: HTMLElement, event: MouseEvent): void {
  if (hasInnerTarget(element, event)) return;
  if (event.currentTarget === element && isDisabled(element)) {
    event.stopPropagation();
    event.preventDefault();
    return;
  }

  let isTarget = true;
  let hasNativeTarget = hasOtherNativeTarget(element, event);
  setDefaultAction(element, event, {
    onClosedRoot() {
      isTarget &&= !hasInnerTarget(element, event);
      hasNativeTarget ||= hasOtherNativeTarget(element, event);
    },
    replacesNativeAction: () => isTarget && hasNativeTarget,
    run(isCancelled) {
      if (isCancelled || !isTarget || isDisabled(element)) return;
      for (const { handler } of activatorsOf(element)) attempt(() => handler?.(element, event));
    },
  });
}

/**
 * Whether the browser would activate another element on the click's path. The element's own label
 * counts, because Firefox has it send a second click to a custom element inside it.
 */
function hasOtherNativeTarget(element: HTMLElement, event: Event): boolean {
  // A native control is the browser's activation target already, and has to keep its behaviour.
  if (hasNativeActivation(element)) return false;
  return event.composedPath().some(hasNativeActivation);
}
