import { awaitsUpgrade, customElementsOf } from './element.js';

/**
 * If `target` is a custom element that is not defined yet, calls `listener.upgraded()` in the
 * microtask after its definition. Returns whether it is waiting. The listener is held weakly, since
 * the definition may never come.
 */
export function afterUpgrade(target: object, listener: { upgraded(): void }): boolean {
  const element = target as Element;
  if (!element.localName?.includes('-') || !awaitsUpgrade(element)) return false;
  const reference = new WeakRef(listener);
  customElementsOf(element)
    ?.whenDefined(element.localName)
    .then(() => reference.deref()?.upgraded());
  return true;
}
