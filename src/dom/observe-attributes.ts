import { LoopGuard } from '../support/loop-guard.js';
import { report } from '../support/report.js';
import { windowOf } from './element.js';

/** Follows attributes by the next microtask, where there is no `attributeChangedCallback`. */
export function observeAttributes(element: Element, names: string[], changed: () => void): void {
  if (!element.ownerDocument) return;
  const guard = new LoopGuard(changed, () =>
    report(
      new Error(`Stopped following "${names}": look for a decoration that always changes it.`),
    ),
  );
  const observer = new (windowOf(element).MutationObserver)(() => guard.run());
  observer.observe(element, { attributeFilter: names });
}
