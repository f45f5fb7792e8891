/**
 * Chooses the "validation anchor" of the HTML spec, the third argument of `setValidity`. The
 * browser focuses it to report a problem, and shows no message if it cannot be focused.
 */
import { shadowRootOf } from '../../../dom/shadow-root.js';

const FOCUSABLE =
  ':is([tabindex],a[href],button,input:not([type=hidden]),select,textarea,summary,' +
  '[contenteditable]:not([contenteditable=false])):not(:disabled)';

type Filter = (element: Element) => boolean;

const isShown: Filter = (element) =>
  !element.closest('[inert]') && element.checkVisibility?.({ visibilityProperty: true }) !== false;

/** The first focusable element among `elements` and, in turn, their shadow roots. */
function firstFocusable(elements: Iterable<Element>, filter: Filter): Element | undefined {
  for (const element of elements) {
    const root = shadowRootOf(element);
    if (!root?.delegatesFocus && element.matches(FOCUSABLE) && filter(element)) return element;
    const inner = root && firstFocusable(root.querySelectorAll('*'), filter);
    if (inner) return inner;
  }
}

/** The element in an invalid control that should get the focus, unless the control itself can. */
export function validationAnchorOf(control: Element): Element | undefined {
  // In a group, such as a radio group, the focusable elements are light children.
  const candidates = [control, ...control.querySelectorAll('*')];
  const found =
    firstFocusable(candidates, isShown) ??
    // Failing that, take one that is not rendered now: an `invalid` listener may yet reveal it.
    firstFocusable(candidates, (element) => !element.matches('[hidden],[inert]'));
  // `setValidity` only accepts an HTML element. `instanceof` would fail for one in another window.
  return found !== control && found && 'offsetParent' in found ? found : undefined;
}
