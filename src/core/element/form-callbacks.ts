import { elementControllerOf } from './element-controller-of.js';
import type { ElementController } from './element-controller.js';

const CALLBACKS: Record<string, (controller: ElementController, firstSource: number) => void> = {
  formAssociatedCallback(controller) {
    controller.markInitialized();
    controller.invalidateValues();
    controller.requestTransition();
  },
  formDisabledCallback(controller) {
    controller.notifySources('formDisabled');
    controller.internals.rewriter?.update();
  },
  formResetCallback(controller, firstSource) {
    controller.queue.batch(() => {
      for (const source of controller.sourceTrackers.slice(firstSource)) source.formReset?.();
    });
  },
  // On Back, Chromium makes the saved state the form value, whatever the control shows.
  formStateRestoreCallback: (controller) => controller.internals.replay('setFormValue'),
};

/**
 * Adds the form callbacks to any decorable class, since a subclass may be form-associated. Each
 * first calls the one that it inherits. That is how the sources before `firstSource`, which belong
 * to a decorable base class, are reset.
 */
export function addFormCallbacks({ prototype }: { prototype: object }, firstSource: number): void {
  const inherited = Object.getPrototypeOf(prototype) as Record<
    string,
    (...args: unknown[]) => void
  >;
  for (const name in CALLBACKS) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      writable: true,
      value(this: HTMLElement, ...args: unknown[]): void {
        inherited[name]?.apply(this, args);
        CALLBACKS[name]!(elementControllerOf(this)!, firstSource);
      },
    });
  }
}
