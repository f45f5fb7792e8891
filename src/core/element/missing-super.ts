import { warn } from '../../support/report.js';
import type { ElementController } from './element-controller.js';

/** The classes that have been checked, or whose check is under way. */
const checked = new WeakSet<object>();

/**
 * Warns if a new element is in the document by the next task, and the mixin's `connectedCallback`
 * has not run. To keep this cheap, only one element of a class is checked at a time, and one that
 * has been connected settles it for the class.
 */
export function warnIfSuperIsMissing(controller: ElementController): void {
  const element = controller.target;
  const type = element.constructor;
  if (checked.has(type) || !element.ownerDocument) return;
  checked.add(type);
  setTimeout(() => {
    if (controller.hasConnected) return;
    if (element.isConnected) {
      warn(element, 'Nothing is decorated: call super.connectedCallback() in connectedCallback.');
    } else {
      checked.delete(type);
    }
  });
}
