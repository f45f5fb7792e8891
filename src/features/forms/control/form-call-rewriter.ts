import type { ElementController } from '../../../core/element/element-controller.js';
import { copyFlags, type FormMethod } from '../../../dom/form-calls.js';
import type { Internals } from '../../../core/element/internals.js';
import { validationAnchorOf } from './validation-anchor.js';

/**
 * Rewrites the calls that a `FormControl` makes to `setFormValue` and `setValidity`. It adds the
 * custom validity message and the element to focus, and silences a control that only its flag
 * disables.
 */
export class FormCallRewriter {
  readonly #controller: ElementController;
  readonly #internals: Internals;
  #customMessage = '';
  /**
   * Whether its `disabled` flag is on, though the browser does not count it as disabled. HTML calls
   * such a control "barred from constraint validation".
   */
  #isBarred = false;
  #isListening = false;
  /** The element to focus. It is set only while the control is being reported as invalid. */
  #anchor?: Element;

  constructor(controller: ElementController) {
    this.#controller = controller;
    this.#internals = controller.internals;
  }

  get willValidate(): boolean {
    return !this.#isBarred && (this.#internals.attached?.willValidate ?? true);
  }

  set customMessage(message: string) {
    this.#customMessage = message;
    this.#internals.replay('setValidity');
  }

  /** Call when the `disabled` flag has changed, or whether the browser counts it as disabled. */
  update(): void {
    const { schema, committed, target } = this.#controller;
    const barred = !!(committed.state & schema.disabled) && !target.matches?.(':disabled');
    if (barred === this.#isBarred) return;
    this.#isBarred = barred;
    this.#internals.replay('setFormValue');
    this.#internals.replay('setValidity');
  }

  rewriteArguments(method: FormMethod, args: unknown[]): unknown[] {
    if (method === 'setFormValue') {
      const [value, state = value] = args;
      return this.#isBarred ? [null, state] : args;
    }
    if (this.#isBarred) return [{}];
    const [given, message, anchor] = args as [ValidityStateFlags?, string?, Element?];
    if ((message || this.#customMessage) && !this.#isListening) {
      this.#isListening = true;
      this.#controller.target.addEventListener?.('invalid', this, true);
    }
    if (!this.#customMessage) return [given, message, anchor ?? this.#anchor];
    return [
      { ...copyFlags(given), customError: true },
      this.#customMessage,
      anchor ?? this.#anchor,
    ];
  }

  /** The browser fires `invalid` just before it looks for something to focus. */
  handleEvent(event: Event): void {
    const { target } = this.#controller;
    if (event.target !== target) return;
    const setAnchor = (): void => {
      this.#anchor = validationAnchorOf(target);
      this.#internals.replay('setValidity');
      // It is not kept, since a render may remove it and `setValidity` would then throw.
      this.#anchor = undefined;
    };
    setAnchor();
    // A listener may reveal the control. One that is added now runs after all the others.
    target.addEventListener('invalid', setAnchor, { once: true });
  }
}
