/**
 * Makes the events of a wrapped field look like those of its host. It reports each edit before the
 * page hears of it, passes `change` out and clicks in, and submits on Enter.
 */
import { addActivator, removeActivator } from '../../activate/activation.js';
import type { Activator } from '../../activate/activators.js';
import { windowOf } from '../../../dom/element.js';
import { captureAbove, type ControlElement } from '../control/behavior.js';
import type { WrappedField } from './wrapped-field.js';
import { isCheckbox, type Field } from '../control/field.js';
import {
  afterEnter,
  observeEnter,
  submitImplicitly,
  submitsOnEnter,
} from '../submission/implicit-submission.js';

/** A date that is partly filled in is bad input, but fires no `input`: hence the last two. */
const EVENTS = ['click', 'input', 'change', 'keypress', 'focusin', 'focusout', 'keyup'];

/** `change` is passed on as it bubbles, so that the field's own listeners come first. */
const isCaptured = (type: string): boolean => type !== 'change';

const eventsByHost = new WeakMap<EventTarget, FieldEvents>();

function onEventAbove(event: Event): void {
  for (const node of event.composedPath()) eventsByHost.get(node)?.beforeEvent(event);
}

export class FieldEvents {
  readonly #host: ControlElement;
  readonly #owner: WrappedField;
  readonly #activator: Activator = { handler: (_, event) => this.#activate(event), keys: [] };
  #root?: ShadowRoot;
  #lastClick?: Event;
  /** The field, if the user has edited it since its last `change` event. */
  #uncommitted?: Field;
  #submitsOnChange = false;

  constructor(host: ControlElement, owner: WrappedField) {
    this.#host = host;
    this.#owner = owner;
    eventsByHost.set(host, this);
    addActivator(host, this.#activator);
  }

  /** A checkbox is toggled while its click is dispatched, and reverts if that is cancelled. */
  get mayRevert(): boolean {
    return !!this.#lastClick?.eventPhase;
  }

  listenInside(root: ShadowRoot): void {
    this.#root = root;
    for (const type of EVENTS) root.addEventListener(type, this, isCaptured(type));
  }

  /** Call whenever the host may have moved to another root. */
  listenAbove(): void {
    captureAbove(this.#host, ['click', 'input'], onEventAbove);
    observeEnter(this.#host);
  }

  dispose(): void {
    eventsByHost.delete(this.#host);
    removeActivator(this.#host, this.#activator);
    for (const type of EVENTS) this.#root?.removeEventListener(type, this, isCaptured(type));
  }

  /** Runs before the page's capturing listeners receive a `click` or an `input`. */
  beforeEvent(event: Event): void {
    if (event.type === 'input') {
      this.#lastClick = undefined;
      // Pending mutations have to wait, or they would write the old value over the edit.
      this.#owner.update([]);
    } else if (isCheckbox(this.#owner.field) && event !== this.#lastClick) {
      this.#lastClick = event;
      // No event follows a click that is cancelled.
      setTimeout(() => {
        if (this.#owner.field) this.#owner.update();
      });
    }
  }

  handleEvent(event: Event): void {
    const { type } = event;
    // The window gets no event from a disconnected field, nor one that is not composed.
    if (type === 'click' || type === 'input') this.beforeEvent(event);
    if (type === 'click') return;
    const { field, value, labels } = this.#owner.update();
    if (!field || event.target !== field) return;

    if (type === 'focusin') {
      labels!.update();
    } else if (type === 'keypress' && submitsOnEnter(field) && !field.form) {
      afterEnter(event, () => this.#submitAfterChange(field));
    } else if (type === 'input') {
      this.#uncommitted = field;
      value.read(field, true);
      this.#passOn(event);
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
    const { field } = this.#owner.update();
    // `click()` does not focus a native field. A label focuses a host that delegates its focus.
    if (event.isTrusted || !this.#root?.delegatesFocus) field?.focus();
    if (!isCheckbox(field)) return;
    // This click is not composed, because the page has seen the host's.
    field.dispatchEvent(new (windowOf(field).MouseEvent)('click', { cancelable: true }));
    // A disconnected checkbox fires no `input`.
    this.#owner.update();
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
