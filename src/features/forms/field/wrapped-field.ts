/**
 * Connects one control to the native field in its shadow root. It finds the field, and works out
 * the control's form value and validity. `update` may be called at any time, and writes only what
 * has changed.
 */
import { controllerOf } from '../../../core/rules/controllers.js';
import { windowOf, type MaybeLit } from '../../../dom/element.js';
import { copyFlags, describeValidity } from '../../../dom/form-calls.js';
import { awaitRoot, shadowRootOf } from '../../../dom/shadow-root.js';
import type { ElementController } from '../../../core/element/element-controller.js';
import { EMPTY_STATE, wrapRestoreState } from '../../sources/saved-state.js';
import { report } from '../../../support/report.js';
import { sameItems } from '../../../support/shared.js';
import type { ControlElement } from '../control/behavior.js';
import { FieldEvents } from './field-events.js';
import { FieldLabels } from './field-labels.js';
import { FieldValue } from './field-value.js';
import { fields, isCheckbox, isEdited, isField, type Field } from '../control/field.js';

/** The attributes of a field or an option that affect the value or the validity. */
const CONSTRAINTS =
  'type value min max step required pattern minlength maxlength readonly disabled multiple selected';

type LitControl = ControlElement & MaybeLit & { removeController?(controller: object): void };

export const wrappedFields = new WeakMap<Element, WrappedField>();

/** A control stays in this set, because revealing a password changes or replaces its field. */
const passwordControls = new WeakSet<Element>();

/** Gives Back nothing to restore for a password. Until there is a field, any value may be one. */
function wrapUnlessSecret(host: HTMLElement, args: unknown[]): unknown[] {
  const isSecret = passwordControls.has(host) || (wrappedFields.has(host) && !fields().has(host));
  return isSecret ? [args[0], EMPTY_STATE] : wrapRestoreState(host, args);
}

export class WrappedField {
  field?: Field;
  labels?: FieldLabels;
  readonly value: FieldValue;
  /** The arguments for `setFormValue` and `setValidity`. */
  formValue: unknown[] = [null];
  validity: unknown[] = [{}];

  readonly #host: LitControl;
  readonly #hostController: ElementController;
  readonly #selector: string;
  readonly #events: FieldEvents;
  readonly #observer: MutationObserver;
  #root?: ShadowRoot;
  #stopAwaitingRoot?: () => void;
  /** The last match that got an error, so that it gets only one. */
  #unsupported?: Element;
  /** What `formValue` and `validity` were made from. */
  #lastReading: unknown[] = [];
  /** Whether the next field may have come from a server, and been edited before the upgrade. */
  #mayHaveEdits: boolean;
  #hasDisabledField = false;

  constructor(host: LitControl, selector: string) {
    const hostController = controllerOf(host) as ElementController;
    this.#host = host;
    this.#hostController = hostController;
    this.#selector = selector;
    this.value = new FieldValue(hostController);
    this.#events = new FieldEvents(host, this);
    this.#observer = new (windowOf(host).MutationObserver)((records) => this.update(records));
    this.#mayHaveEdits = !hostController.hasConnected;

    wrappedFields.set(host, this);
    hostController.addDependent(this);
    hostController.internals.wrapRestoreState = wrapUnlessSecret;
    host.addController?.(this);
    this.reevaluate();
  }

  dispose(): void {
    wrappedFields.delete(this.#host);
    this.#hostController.removeDependent(this);
    this.#host.removeController?.(this);
    this.#events.dispose();
    this.#stopAwaitingRoot?.();
    this.#observer.disconnect();
    this.#setField(undefined);
  }

  /** Lit calls this after each render. */
  hostUpdated(): void {
    this.reevaluate();
  }

  /** Runs after each of the host's updates. */
  reevaluate(): void {
    this.#events.listenAbove();
    this.update().labels?.requestUpdate();
  }

  update(records = this.#observer.takeRecords()): this {
    const hostController = this.#hostController;
    // The batch keeps the host from reading the field while this is half done.
    hostController.batch(() => {
      const field = this.#findField();
      if (field !== this.field) this.#setField(field);
      else if (records.some(({ target }) => field?.contains(target))) this.value.rewrite();
      if (field && !this.#events.mayRevert) this.value.read(field);
    });
    this.#disableField(!!(hostController.readState() & hostController.schema.disabled));
    this.#readField();
    return this;
  }

  #findField(): Field | undefined {
    const match = this.#findRoot()?.querySelector(this.#selector);
    if (!match) return;
    if (isField(match) && (!isCheckbox(match) || this.value.hasChecked)) {
      // An edit cannot be assigned before the first connection, where it would count as a default.
      const isTooEarly = !this.#hostController.hasConnected && !this.field && isEdited(match);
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
    const root = (this.#root = shadowRootOf(this.#host));
    if (root) {
      this.#stopAwaitingRoot?.();
      const attributeFilter = CONSTRAINTS.split(' ');
      this.#observer.observe(root, { subtree: true, childList: true, attributeFilter });
      this.#events.listenInside(root);
    } else if (this.#hostController.hasConnected) {
      this.#stopAwaitingRoot ??= awaitRoot(this.#host, () => this.update());
    }
    return root;
  }

  #setField(field: Field | undefined): void {
    this.#disableField(false);
    this.labels?.dispose();
    this.field = field;
    this.labels = field && new FieldLabels(this.#host, field);
    if (field) {
      fields().set(this.#host, field);
      if (this.#mayHaveEdits && isEdited(field)) this.value.read(field);
      this.#mayHaveEdits = false;
    } else {
      fields().delete(this.#host);
    }
    this.value.bind(field);
  }

  /** Enables only a field that it has disabled, since the template may disable one too. */
  #disableField(disabled: boolean): void {
    const { field } = this;
    if (!field || (disabled ? field.disabled : !this.#hasDisabledField)) return;
    this.#hasDisabledField = field.disabled = disabled;
  }

  #readField(): void {
    const { field } = this;
    const { internals } = this.#hostController;
    if (field?.type === 'password') passwordControls.add(this.#host);
    const isPassword = passwordControls.has(this.#host);
    // A field that is barred from validation keeps its flags, but has no message. A host that is
    // barred too can show those flags, although `setValidity` insists on some message.
    const hasFlags = field && (field.willValidate || !internals.attached?.willValidate);
    const validity = hasFlags
      ? [copyFlags(field.validity), field.validationMessage || ' ', field]
      : [{}];
    const { formValue } = this.value;
    const reading = [field, isPassword, formValue, describeValidity(validity)];
    if (sameItems(reading, this.#lastReading)) return;

    const savesDifferently = field !== this.#lastReading[0] || isPassword;
    this.#lastReading = reading;
    this.formValue = [formValue];
    this.validity = validity;
    if (savesDifferently) internals.replay('setFormValue');
    this.#hostController.requestUpdate();
  }
}
