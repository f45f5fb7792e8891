/**
 * Runs a default action for an event, for which the platform has no hook. A listener that is added
 * during a dispatch comes after all others of its node, so this adds one to each node on the path,
 * and acts in the one where the event ends. That is after the page's listeners, and still in time
 * to cancel the browser's own default action.
 *
 * The action runs exactly once, and then nothing is left on the event or on its path.
 */
import { shadowRootOf } from './shadow-root.js';

export interface DefaultAction {
  /** Runs after the last listener that the event reaches, also if the event has been cancelled. */
  run(isCancelled: boolean): void;
  /** Whether the browser's own default action has to be prevented. */
  replacesNativeAction(): boolean;
  /** Runs as the event enters a closed shadow root, whose nodes `composedPath()` then includes. */
  onClosedRoot?(): void;
}

/** The members of an event that are shadowed by own properties until the action has run. */
const SHADOWED_MEMBERS = [
  'stopPropagation',
  'stopImmediatePropagation',
  'preventDefault',
  'defaultPrevented',
];

/** Follows one dispatch of one event to its end. Create it in a capturing listener. */
export class DispatchWatcher {
  readonly event: Event;
  readonly #action: DefaultAction;
  /** The nodes that have our listeners. */
  readonly #nodes = new Set<EventTarget>();
  readonly #closedRoots = new Set<EventTarget | null>();
  readonly #firstNode: EventTarget | null;
  readonly #lastNode: EventTarget | null | undefined;
  #hasPreventedEarly = false;
  /** Whether a listener has cancelled the event after we did. */
  #isCancelledLater = false;
  #isFinished = false;

  constructor(event: Event, action: DefaultAction) {
    this.event = event;
    this.#action = action;
    this.#firstNode = event.currentTarget;
    this.#lastNode = event.bubbles ? event.composedPath().at(-1) : event.target;
    this.#listenOnPath();
    this.#interceptStops();
    // These are for an event that is stopped where none of our listeners follows. A microtask
    // comes after the whole dispatch if script began it, but after each listener for real input.
    queueMicrotask(() => this.finishIfDispatched());
    setTimeout(() => this.#finish());
  }

  /** Runs the action now, if the dispatch has ended without reaching the listener that would. */
  finishIfDispatched(): void {
    if (this.event.eventPhase === this.event.NONE) this.#finish();
  }

  readonly #onCapture = (event: Event): void => {
    if (event !== this.event) return;
    if (this.#closedRoots.has(event.currentTarget)) {
      this.#listenOnPath();
      this.#action.onClosedRoot?.();
    }
    if (event.cancelBubble) this.#finish();
  };

  readonly #onBubble = (event: Event): void => {
    if (event !== this.event) return;
    if (event.cancelBubble || event.currentTarget === this.#lastNode) this.#finish();
  };

  #listenOnPath(): void {
    for (const node of this.event.composedPath()) {
      this.#listenOn(node);
      const root = shadowRootOf(node as Element);
      if (root?.mode !== 'closed') continue;
      this.#closedRoots.add(root);
      this.#listenOn(root);
    }
  }

  #listenOn(node: EventTarget): void {
    this.#nodes.add(node);
    node.addEventListener(this.event.type, this.#onCapture, true);
    node.addEventListener(this.event.type, this.#onBubble);
  }

  /** Handles each way to stop the event after which none of our listeners would run. */
  #interceptStops(): void {
    const { event } = this;
    const { stopPropagation, stopImmediatePropagation } = event;
    event.stopPropagation = () => {
      stopPropagation.call(event);
      if (!this.#hasListenerToCome()) this.#preventNativeActionEarly();
    };
    event.stopImmediatePropagation = () => {
      stopImmediatePropagation.call(event);
      // For real input, the microtask runs as soon as the listener returns, which is in time.
      if (!event.isTrusted) this.#preventNativeActionEarly();
      queueMicrotask(() => this.#finish());
    };
    if (event.cancelBubble) this.#preventNativeActionEarly();
  }

  /** A listener that is added to the node being visited does not run in that visit. */
  #hasListenerToCome(): boolean {
    const { currentTarget, eventPhase, CAPTURING_PHASE } = this.event;
    if (currentTarget === this.#firstNode) return eventPhase !== CAPTURING_PHASE;
    return currentTarget !== null && this.#nodes.has(currentTarget);
  }

  /**
   * Cancels the event now, because our action will run too late to do so. A listener may still
   * cancel our action, so `defaultPrevented` goes on telling only what listeners have done.
   */
  #preventNativeActionEarly(): void {
    const { event } = this;
    if (this.#hasPreventedEarly || event.defaultPrevented) return;
    if (!this.#action.replacesNativeAction()) return;
    this.#hasPreventedEarly = true;
    event.preventDefault();
    event.preventDefault = () => {
      this.#isCancelledLater = event.cancelable;
    };
    Object.defineProperty(event, 'defaultPrevented', {
      configurable: true,
      get: () => this.#isCancelledLater,
    });
  }

  #finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    const { event } = this;
    for (const node of this.#nodes) {
      node.removeEventListener(event.type, this.#onCapture, true);
      node.removeEventListener(event.type, this.#onBubble);
    }
    // Ask first, because the action may change the state that the answer depends on.
    const replacesNativeAction = this.#action.replacesNativeAction();
    try {
      this.#action.run(this.#hasPreventedEarly ? this.#isCancelledLater : event.defaultPrevented);
    } finally {
      for (const name of SHADOWED_MEMBERS) Reflect.deleteProperty(event, name);
      if (replacesNativeAction) event.preventDefault();
    }
  }
}
