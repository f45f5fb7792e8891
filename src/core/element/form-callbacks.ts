import { controllerOf } from '../rules/controllers.js';
import type { StateController } from '../rules/state-controller.js';

const CALLBACKS: Record<string, (controller: StateController, firstSource: number) => void> = {
  formAssociatedCallback: (controller) => controller.reevaluate(),
  formDisabledCallback(controller) {
    controller.notifySources('formDisabled');
    controller.internals!.rewriter?.update();
  },
  formResetCallback(controller, firstSource) {
    controller.batch(() => {
      for (const source of controller.sourceControllers.slice(firstSource)) source.formReset?.();
    });
  },
  // On Back, Chromium makes the saved state the form value, whatever the control shows.
  formStateRestoreCallback: (controller) => controller.internals!.replay('setFormValue'),
};

/**
 * Adds the callbacks of a form-associated element. Each first calls any that it inherits. The
 * sources before `firstSource` belong to a decorable base class, whose own callback resets them.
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
        CALLBACKS[name]!(controllerOf(this)!, firstSource);
      },
    });
  }
}
