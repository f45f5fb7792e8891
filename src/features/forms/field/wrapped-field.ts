/**
 * Connects one control to the native field in its shadow root. `#read` is the only way from the
 * field to the control's form value and validity, and it runs at these points:
 *
 * - before an update of the host, which then writes what was read;
 * - after code that may have changed the field: an update's decorations, a render, Lit's
 *   `updated()`, or whatever the `MutationObserver` reports;
 * - at the events that `FieldEvents` lists.
 */
import { controllerOf } from '../../../core/rules/controllers.js';
import type { Dependent } from '../../../core/rules/state-controller.js';
import { windowOf, type MaybeLit } from '../../../dom/element.js';
import { copyFlags, describeValidity } from '../../../dom/form-calls.js';
import { awaitRoot, shadowRootOf } from '../../../dom/shadow-root.js';
import type { ElementController } from '../../../core/element/element-controller.js';
import { EMPTY_STATE, wrapRestoreState } from '../../sources/saved-state.js';
import { attempt, report } from '../../../support/report.js';
import type { ControlElement } from '../control/behavior.js';
import { FieldEvents } from './field-events.js';
import { FieldLabels } from './field-labels.js';
import { FieldValue } from './field-value.js';
import { fields, isCheckbox, isEdited, isField, type Field } from '../control/field.js';

/** The attributes of a field or an option that affect the value or the validity. */
const CONSTRAINTS =
  'type value min max step required pattern minlength maxlength readonly disabled multiple selected';

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  // An option with no `value` attribute has its text as its value.
  characterData: true,
  attributeFilter: /* @__PURE__ */ CONSTRAINTS.split(' '),
};

type LitControl = ControlElement & MaybeLit & { removeController?(controller: object): void };

export const wrappedFields = new WeakMap<Element, WrappedField>();

/** A control stays in this set, because revealing a password changes or replaces its field. */
const passwordControls = new WeakSet<Element>();

/** Gives Back nothing to restore for a password. Until there is a field, any value may be one. */
function wrapUnlessSecret(host: HTMLElement, args: unknown[]): unknown[] {
  const isSecret = passwordControls.has(host) || (wrappedFields.has(host) && !fields().has(host));
  return isSecret ? [args[0], EMPTY_STATE] : wrapRestoreState(host, args);
}

export class WrappedField implements Dependent {
  field?: Field;
  labels?: FieldLabels;
  readonly value: FieldValue;
  formValue: string | null = null;
  /** The arguments for `setValidity`. */
  validity: unknown[] = [{}];

  readonly #host: LitControl;
  readonly #controller: ElementController;
  readonly #selector: string;
  readonly #events: FieldEvents;
  readonly #observer: MutationObserver;
  #root?: ShadowRoot;
  #stopAwaitingRoot?: () => void;
  /** The last match that got an error, so that it gets only one. */
  #unsupported?: Element;
  /** The flags and the message in `validity`, as text that can be compared. */
  #errors = '';
  /** Whether the next field may have come from a server, and been edited before the upgrade. */
  #mayHaveEdits: boolean;
  #hasDisabledField = false;
  #isMicrotaskQueued = false;

  constructor(host: LitControl, selector: string) {
    const controller = controllerOf(host) as ElementController;
    this.#host = host;
    this.#controller = controller;
    this.#selector = selector;
    this.value = new FieldValue(controller);
    this.#events = new FieldEvents(host, this);
    this.#observer = new (windowOf(host).MutationObserver)((records) => this.sync(records));
    this.#mayHaveEdits = !controller.hasConnected;

    wrappedFields.set(host, this);
    controller.addDependent(this);
    controller.internals.wrapRestoreState = wrapUnlessSecret;
    host.addController?.(this);
    // The update that starts this has evaluated its values already, unless it is too early for them.
    if (controller.isInitialized) controller.requestUpdate();
    else this.#read();
  }

  dispose(): void {
    wrappedFields.delete(this.#host);
    this.#controller.removeDependent(this);
    this.#host.removeController?.(this);
    this.#events.dispose();
    this.#stopAwaitingRoot?.();
    this.#observer.disconnect();
    this.#setField(undefined);
  }

  beforeUpdate(): void {
    this.#read();
  }

  /** Runs after each of the host's updates. */
  reevaluate(ranJobs: boolean): void {
    this.#events.listenAbove();
    if (ranJobs) this.sync();
    this.#syncInMicrotask();
  }

  /** Lit calls this after each render, and before `updated()`. */
  hostUpdated(): void {
    this.sync();
    this.#syncInMicrotask();
  }

  /** Reads the field, and updates the host if its form value or its validity has changed. */
  sync(records?: MutationRecord[]): void {
    // An edit can end the rule of the `delegateTo` that is handling it.
    if (wrappedFields.get(this.#host) !== this) return;
    if (this.#read(records)) this.#controller.requestUpdate();
  }

  /** Lit has no hook after `updated()`. The labels wait too, so that many fields share a search. */
  #syncInMicrotask(): void {
    if (this.#isMicrotaskQueued || !this.field) return;
    this.#isMicrotaskQueued = true;
    void Promise.resolve().then(() => {
      attempt(() => this.sync());
      this.#isMicrotaskQueued = false;
      this.labels?.updateOnceParsed();
    });
  }

  /** Returns whether the form value or the validity has changed. */
  #read(records = this.#observer.takeRecords()): boolean {
    const controller = this.#controller;
    const isMutated = records.some(({ target }) => this.field?.contains(target));
    const field = this.#findField(isMutated);
    if (field !== this.field) {
      // The batch keeps the host from updating while this is half done.
      controller.queue.batch(() => this.#setField(field));
    } else if (isMutated) {
      this.#checkForPassword();
      this.value.rewrite();
    }
    if (!this.#events.mayRevert) this.value.read();
    this.#disableField(!!(controller.readState() & controller.schema.disabled));

    const { formValue, validity } = this;
    this.formValue = this.value.formValue;
    this.#readValidity();
    return this.formValue !== formValue || this.validity !== validity;
  }

  #readValidity(): void {
    const { field } = this;
    // A field that is barred from validation keeps its flags, but has no message. A host that is
    // barred too can show those flags, although `setValidity` insists on some message.
    const isInvalid =
      field?.validity.valid === false &&
      (field.willValidate || !this.#controller.internals.attached?.willValidate);
    const args = isInvalid && [copyFlags(field.validity), field.validationMessage || ' ', field];
    const errors = args ? describeValidity(args) : '';
    if (errors === this.#errors && field === this.validity[2]) return;
    this.#errors = errors;
    this.validity = args || [{}, '', field];
  }

  #findField(isMutated: boolean): Field | undefined {
    const match = this.#findRoot()?.querySelector(this.#selector);
    if (!match) return;
    if (match === this.field && !isMutated) return this.field;
    if (isField(match) && (this.value.hasChecked || !isCheckbox(match))) {
      // An edit cannot be assigned before the first connection, where it would count as a default.
      const isTooEarly = !this.field && !this.#controller.hasConnected && isEdited(match);
      return isTooEarly ? undefined : match;
    }
    if (match === this.#unsupported) return;
    this.#unsupported = match;
    const message = isField(match)
      ? 'needs a source for a checkbox: add checked: attribute({ reflect: false }).'
      : 'takes a text-like input, a range, a checkbox, a textarea or a single select: ' +
        'for a file, radio or multiple field, use formValue() and validity().';
    report(new TypeError(`delegateTo() ${message}`));
  }

  #findRoot(): ShadowRoot | undefined {
    if (this.#root) return this.#root;
    const root = shadowRootOf(this.#host);
    this.#root = root;
    if (root) {
      this.#stopAwaitingRoot?.();
      this.#observer.observe(root, OBSERVED);
      this.#events.listenInside(root);
    } else if (this.#controller.hasConnected) {
      this.#stopAwaitingRoot ??= awaitRoot(this.#host, () => this.sync());
    }
    return root;
  }

  #setField(field: Field | undefined): void {
    this.#disableField(false);
    this.labels?.dispose();
    this.field = field;
    this.labels = field && new FieldLabels(this.#host, field);
    if (field) fields().set(this.#host, field);
    else fields().delete(this.#host);
    this.#checkForPassword();
    this.value.bind(field, this.#mayHaveEdits);
    if (field) this.#mayHaveEdits = false;
    // Whether the value is saved for Back depends on the field.
    this.#controller.internals.replay('setFormValue');
  }

  #checkForPassword(): void {
    if (this.field?.type !== 'password' || passwordControls.has(this.#host)) return;
    passwordControls.add(this.#host);
    this.#controller.internals.replay('setFormValue');
  }

  /** Enables only a field that it has disabled, since the template may disable one too. */
  #disableField(disabled: boolean): void {
    const { field } = this;
    if (!field || (disabled ? field.disabled : !this.#hasDisabledField)) return;
    this.#hasDisabledField = field.disabled = disabled;
  }
}
