import { LoopGuard } from '../support/loop-guard.js';
import { report } from '../support/report.js';
import { windowOf } from './element.js';

/**
 * Calls `changed` in the microtask after any of the named attributes changes. This is for
 * attributes that no `attributeChangedCallback` reports.
 */
export function observeAttributes(element: Element, names: string[], changed: () => void): void {
  if (!element.ownerDocument) return;
  const guard = new LoopGuard(changed, () =>
    report(
      new Error(`Stopped observing "${names}": look for a decoration that always changes it.`),
    ),
  );
  const observer = new (windowOf(element).MutationObserver)(() => guard.run());
  observer.observe(element, { attributeFilter: names });
}
