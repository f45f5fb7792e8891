import { subjectOf, type Subject } from '../decorator/subject.js';

const CALLBACKS: Record<string, (subject: Subject) => void> = {
  formAssociatedCallback: (subject) => subject.askAgain(),
  formDisabledCallback(subject) {
    subject.tell('formDisabled');
    subject.internals!.control?.update();
  },
  formResetCallback: (subject) => subject.tell('formReset'),
  // Chromium has put in the saved state as the form value, whatever the control shows.
  formStateRestoreCallback: (subject) => subject.internals!.repeat('setFormValue'),
};

/** Gives a class the callbacks of a form control, each of which runs after any that it inherits. */
export function addFormCallbacks({ prototype }: { prototype: object }): void {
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
        CALLBACKS[name]!(subjectOf(this)!);
      },
    });
  }
}
