/**
 * What `delegateTo`, `submitOnEnter` and `submitter` have in common: each is an effect on a
 * `FormControl`, and has to see some events before the page does.
 */
import { builtIn, type BuiltIn } from '../../../core/rules/built-in.js';
import { functionPart } from '../../../core/rules/function-job.js';
import type { Requirement } from '../../../core/rules/lifecycle.js';
import { windowOf } from '../../../dom/element.js';
import { getOrCreate, shared } from '../../../support/shared.js';
import type { FormControlElement } from './form-control.js';

export type ControlElement = HTMLElement & FormControlElement;

/** Starts a behaviour on one control, and returns a function that stops it. */
type Start = () => () => void;

/** The uses of one behaviour that apply to a control. Only the latest runs. */
class Uses {
  #starts: readonly Start[] = [];
  #stop?: () => void;

  /** Returns the undo, which hands the control back to the use before. */
  add(start: Start): () => void {
    this.#restart([...this.#starts, start]);
    return () => this.#restart(this.#starts.filter((each) => each !== start));
  }

  #restart(starts: readonly Start[]): void {
    if (starts.at(-1) !== this.#starts.at(-1)) {
      this.#stop?.();
      this.#stop = starts.at(-1)?.();
    }
    this.#starts = starts;
  }
}

/** Makes such an effect. It writes no value, so the control keeps its class's plans. */
export function behavior(
  name: string,
  requires: Requirement,
  start: (control: ControlElement) => () => void,
): BuiltIn<ControlElement> {
  const uses = shared(name, () => new WeakMap<Element, Uses>());
  function run(target: object): (() => void) | undefined {
    const control = target as ControlElement;
    if (!control.reportChange) {
      throw new TypeError(`${name}() needs a FormControl: extend Decorable(FormControl(Base)).`);
    }
    // A server has no document, and no events.
    if (!control.ownerDocument) return;
    return getOrCreate(uses(), control, () => new Uses()).add(() => start(control));
  }
  return builtIn([functionPart(run, { requires, isPersistent: true })]);
}

/**
 * Captures events at the window, and at the shadow root around the element in case that is closed.
 * The listener is never removed, so it must be one function for all elements.
 */
export function captureAbove(element: Element, types: string[], listener: EventListener): void {
  const root = element.getRootNode();
  const isInShadowRoot = element.isConnected && root !== element.ownerDocument;
  for (const type of types) {
    windowOf(element).addEventListener?.(type, listener, true);
    if (isInShadowRoot) root.addEventListener(type, listener, true);
  }
}
