/**
 * Chromium blurs an element when its `tabindex` is removed, even if the attribute comes straight
 * back. This tells such a blur from the user's, so that the focus can be given back.
 */
import { shared } from '../support/shared.js';

/** The elements whose last blur was not the user's choice. */
const wantsFocus = /* @__PURE__ */ shared('focus', () => new WeakSet<Element>());

function onBlur(this: Element): void {
  const { activeElement } = this.getRootNode() as Partial<DocumentOrShadowRoot>;
  // An element stays active as its window is deactivated, and gets no later blur there.
  if (!this.hasAttribute('tabindex') || activeElement === this) wantsFocus().add(this);
  else wantsFocus().delete(this);
}

/** Call when an element is given a `tabindex`. A repeated call adds no second listener. */
export function trackFocus(element: Element): void {
  wantsFocus().delete(element);
  element.addEventListener('blur', onBlur);
}

/** Call when its `tabindex` has been put back. */
export function restoreFocus(element: HTMLElement): void {
  if (!wantsFocus().has(element)) return;
  const document = element.ownerDocument;
  if (document.activeElement === document.body) element.focus({ preventScroll: true });
  if (document.hasFocus()) wantsFocus().delete(element);
}
