/**
 * Finds an element's shadow root, and waits for one that does not exist yet. A closed root can be
 * found only if the library has recorded it in `closedRoots`.
 */
import { closedRoots } from '../support/protocol.js';
import { shared } from '../support/shared.js';

/** An element's shadow root, open or closed. */
export const shadowRootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedRoots().get(element);

const waiting = /* @__PURE__ */ shared('waiting', () => new WeakMap<Element, Set<() => void>>());

/** Calls back whenever an element may have gained a shadow root. Returns a cancel function. */
export function awaitRoot(element: Element, callback: () => void): () => void {
  const callbacks = waiting().get(element) ?? watchForRoot(element);
  callbacks.add(callback);
  return () => {
    const wasWaiting = callbacks.delete(callback);
    if (!wasWaiting || callbacks.size > 0) return;
    waiting().delete(element);
    Reflect.deleteProperty(element, 'attachShadow');
  };
}

/** No event or observer reports a new shadow root, so this wraps the element's `attachShadow`. */
function watchForRoot(element: Element): Set<() => void> {
  const callbacks = new Set<() => void>();
  const notify = (): void => callbacks.forEach((callback) => callback());
  waiting().set(element, callbacks);

  Reflect.defineProperty(element, 'attachShadow', {
    configurable: true,
    writable: true,
    value(init: ShadowRootInit): ShadowRoot {
      // Look the method up at each call, since an upgrade changes the element's prototype.
      const root = (Object.getPrototypeOf(element) as Element).attachShadow.call(element, init);
      if (!element.shadowRoot) closedRoots().set(element, root);
      notify();
      return root;
    },
  });
  afterParsing(element, notify);
  return callbacks;
}

/**
 * Calls back when the document has been parsed, if it is still loading. The parser connects an
 * element before it reaches the declarative shadow root inside it.
 */
export function afterParsing({ ownerDocument }: Element, callback: () => void): void {
  if (ownerDocument?.readyState !== 'loading') return;
  ownerDocument.addEventListener('readystatechange', callback, { once: true });
}
