/**
 * Makes the events of a wrapped field look like those of its host. It reads each edit before the
 * page hears of it, and again after the field's own listeners. It passes `change` out and clicks
 * in, and submits on Enter.
 */
import { addActivator, removeActivator } from '../../activate/activation.js';
import { hasInnerTarget } from '../../activate/activation-target.js';
import type { Activator } from '../../activate/activators.js';
import { DispatchWatcher } from '../../../dom/after-dispatch.js';
import { windowOf } from '../../../dom/element.js';
import { labeledControlOf } from '../../../dom/interactive.js';
import { captureAbove, type ControlElement } from '../control/behavior.js';
import type { WrappedField } from './wrapped-field.js';
import { isCheckbox, type Field } from '../control/field.js';
import {
  afterEnter,
  controlsBeside,
  isSubmitButton,
  observeEnter,
  submitImplicitly,
  submitsOnEnter,
} from '../submission/implicit-submission.js';

/** A date that is partly filled in is bad input, but fires no `input`: hence the last two. */
const CAPTURED = ['click', 'input', 'keypress', 'focusin', 'focusout', 'keyup'];
const BUBBLED = ['input', 'change'];

const eventsByHost = new WeakMap<EventTarget, FieldEvents>();

function onEventAbove(event: Event): void {
  for (const node of event.composedPath()) {
    eventsByHost.get(node)?.beforeEvent(event);
    if (event.type !== 'click') continue;
    const labeled = labeledControlOf(node);
    if (labeled) eventsByHost.get(labeled)?.beforeLabelClick(node as HTMLElement, event);
    if (!isSubmitButton(node)) continue;
    // Script, such as a password manager's, may have filled in a field without an event.
    for (const control of controlsBeside(node)) eventsByHost.get(control)?.owner.sync();
  }
}

export class FieldEvents {
  readonly owner: WrappedField;
  readonly #host: ControlElement;
  readonly #activator: Activator = { handler: (_, event) => this.#activate(event), keys: [] };
  #root?: ShadowRoot;
  /** Where the host was when it last added the listeners above it. */
  #outerRoot?: Node;
  #document?: Document;
  /** The last `click` or `input`. */
  #lastEvent?: Event;
  /** The field, if the user has edited it since its last `change` event. */
  #uncommitted?: Field;
  #submitsOnChange = false;

  constructor(host: ControlElement, owner: WrappedField) {
    this.#host = host;
    this.owner = owner;
    eventsByHost.set(host, this);
    addActivator(host, this.#activator);
  }

  /** A checkbox is toggled while its click is dispatched, and reverts if that is cancelled. */
  get mayRevert(): boolean {
    const event = this.#lastEvent;
    return event?.type === 'click' && !!event.eventPhase && isCheckbox(this.owner.field);
  }

  listenInside(root: ShadowRoot): void {
    this.#root = root;
    for (const type of CAPTURED) root.addEventListener(type, this, true);
    for (const type of BUBBLED) root.addEventListener(type, this);
  }

  /** Call whenever the host may have moved to another root. */
  listenAbove(): void {
    const host = this.#host;
    const outerRoot = host.isConnected ? host.getRootNode() : host.ownerDocument;
    if (outerRoot === this.#outerRoot && host.ownerDocument === this.#document) return;
    this.#outerRoot = outerRoot;
    this.#document = host.ownerDocument;
    captureAbove(host, ['click', 'input'], onEventAbove);
    observeEnter(host);
  }

  dispose(): void {
    eventsByHost.delete(this.#host);
    removeActivator(this.#host, this.#activator);
    for (const type of CAPTURED) this.#root?.removeEventListener(type, this, true);
    for (const type of BUBBLED) this.#root?.removeEventListener(type, this);
  }

  /** Runs before the page's capturing listeners receive a `click` or an `input`. */
  beforeEvent(event: Event): void {
    const { owner } = this;
    // The host's own root only has to stand in for the window.
    if (event === this.#lastEvent && event.currentTarget === this.#root) return;
    this.#lastEvent = event;
    if (event.type === 'input') {
      owner.value.beforeInput(event);
      // The value comes first, or a pending mutation would write the old one over the edit.
      owner.value.read();
      owner.sync();
    } else if (isCheckbox(owner.field)) {
      // No event follows a click that is cancelled.
      setTimeout(() => {
        if (owner.field) owner.sync();
      });
    }
  }

  /**
   * A label focuses a host that delegates its focus, which goes to the first focusable element, and
   * in Chromium selects all its text. Neither happens if the field has the focus already.
   */
  beforeLabelClick(label: HTMLElement, event: Event): void {
    if (!this.#root?.delegatesFocus || hasInnerTarget(label, event)) return;
    new DispatchWatcher(event, {
      replacesNativeAction: () => false,
      run: (isCancelled) => {
        const selection = label.ownerDocument.getSelection();
        const selectsText =
          event.isTrusted && selection?.type === 'Range' && selection.containsNode(label, true);
        if (!isCancelled && !selectsText) this.owner.field?.focus();
      },
    });
  }

  handleEvent(event: Event): void {
    const { type } = event;
    const isCapturing = event.eventPhase === event.CAPTURING_PHASE;
    // The window gets no event from a disconnected field, nor one that is not composed.
    if (isCapturing && (type === 'click' || type === 'input')) this.beforeEvent(event);
    else this.owner.sync();
    const { field, value, labels } = this.owner;
    if (!field || event.target !== field) return;

    if (type === 'focusin') {
      labels!.update();
    } else if (type === 'keypress' && submitsOnEnter(field) && !field.form) {
      afterEnter(event, () => this.#submitAfterChange(field));
    } else if (type === 'input') {
      this.#uncommitted = field;
      if (isCapturing) value.read(true);
      if (!isCapturing || !event.bubbles) this.#passOn(event);
    } else if (type === 'change') {
      this.#uncommitted = undefined;
      this.#passOn(event);
      this.#submitIfWaiting();
    }
  }

  /** Fires an event at the host, unless it leaves the shadow root by itself. */
  #passOn({ type, composed }: Event): void {
    const host = this.#host;
    if (!composed) host.dispatchEvent(new (windowOf(host).Event)(type, { bubbles: true }));
  }

  /** Runs after a click on the host that missed the field, such as the click that a label sends. */
  #activate(event: MouseEvent): void {
    this.owner.sync();
    const { field } = this.owner;
    // `dispatchEvent` would toggle a checkbox even though it is disabled.
    if (!field || field.matches(':disabled')) return;
    // `click()` does not focus a native field.
    if (event.isTrusted || !this.#root?.delegatesFocus) field.focus();
    if (!isCheckbox(field)) return;
    // This click is not composed, because the page has seen the host's.
    field.dispatchEvent(new (windowOf(field).MouseEvent)('click', { cancelable: true }));
    // A disconnected checkbox fires no `input`.
    this.owner.sync();
  }

  /** The browser fires `change` after the keypress, unless the edits have cancelled out. */
  #submitAfterChange(field: Field): void {
    this.#submitsOnChange = true;
    if (this.#uncommitted === field) setTimeout(() => this.#submitIfWaiting());
    else this.#submitIfWaiting();
  }

  #submitIfWaiting(): void {
    if (!this.#submitsOnChange) return;
    this.#submitsOnChange = false;
    submitImplicitly(this.#host);
  }
}
