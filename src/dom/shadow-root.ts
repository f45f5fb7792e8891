import { closedRoots } from '../support/protocol.js';
import { shared } from '../support/shared.js';

/** An element's shadow root, open or closed. */
export const shadowRootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedRoots().get(element);

const waiting = /* @__PURE__ */ shared('waiting', () => new WeakMap<Element, Set<() => void>>());

/** Calls back when an element that has no shadow root may have got one. Gives a way to cancel. */
export function awaitRoot(element: Element, callback: () => void): () => void {
  const callbacks = waiting().get(element) ?? watchForRoot(element);
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size) return;
    waiting().delete(element);
    Reflect.deleteProperty(element, 'attachShadow');
  };
}

// No event and no observer tells of a new shadow root.
function watchForRoot(element: Element): Set<() => void> {
  const callbacks = new Set<() => void>();
  const notify = (): void => callbacks.forEach((callback) => callback());
  waiting().set(element, callbacks);

  Reflect.defineProperty(element, 'attachShadow', {
    configurable: true,
    writable: true,
    value(init: ShadowRootInit): ShadowRoot {
      // Looked up now, since an upgrade changes the prototype.
      const root = (Object.getPrototypeOf(element) as Element).attachShadow.call(element, init);
      if (!element.shadowRoot) closedRoots().set(element, root);
      notify();
      return root;
    },
  });
  afterParsing(element, notify);
  return callbacks;
}

/** The parser connects an element before it comes to a shadow root that is declared inside. */
export function afterParsing({ ownerDocument }: Element, callback: () => void): void {
  if (ownerDocument?.readyState !== 'loading') return;
  ownerDocument.addEventListener('readystatechange', callback, { once: true });
}
