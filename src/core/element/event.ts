import { windowOf } from '../../dom/element.js';

/** Fired on an element after each transition, once it has been connected. It does not bubble. */
export interface StateChangeEvent extends Event {
  /** The state before the transition. */
  readonly previous: number;
  /** The state after it. */
  readonly current: number;
  /** The flags that it turned on. */
  readonly added: number;
  /** The flags that it turned off. */
  readonly removed: number;
}

declare global {
  interface HTMLElementEventMap {
    statechange: StateChangeEvent;
  }
}

type EventClass = new (previous: number, current: number) => StateChangeEvent;

// Each document gets its own class, because jsdom refuses an event that extends Node's `Event`.
const eventClasses = new WeakMap<Document, EventClass>();

const extend = (Base: typeof Event): EventClass =>
  class StateChangeEvent extends Base {
    declare readonly previous: number;
    declare readonly current: number;
    declare readonly added: number;
    declare readonly removed: number;

    constructor(previous: number, current: number) {
      super('statechange');
      this.previous = previous;
      this.current = current;
      this.added = current & ~previous;
      this.removed = previous & ~current;
    }
  };

export function dispatchStateChange(element: Element, previous: number, current: number): void {
  const document = element.ownerDocument;
  let StateChange = eventClasses.get(document);
  if (!StateChange) eventClasses.set(document, (StateChange = extend(windowOf(element).Event)));
  element.dispatchEvent(new StateChange(previous, current));
}
