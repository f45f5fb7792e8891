/** The jobs of `listen`. */
import { EffectJob, type CascadePosition } from '../../core/rules/job.js';

type Options = AddEventListenerOptions & { target?: 'document' | 'window' | undefined };

export interface Listener {
  readonly type: string;
  readonly options: boolean | Options | undefined;
  handler(event: Event, element?: object): unknown;
}

/** Listens on the decorated target. It is the listener itself, so two uses of a handler stay apart. */
export class ListenerJob extends EffectJob {
  readonly #target: EventTarget;
  readonly #listener: Listener;

  constructor(target: EventTarget, listener: Listener) {
    super();
    this.#target = target;
    this.#listener = listener;
  }

  handleEvent(event: Event): void {
    this.#listener.handler.call(this.#target, event);
  }

  protected run(): void {
    this.#target.addEventListener(this.#listener.type, this, this.#listener.options);
  }

  protected revert(): void {
    this.#target.removeEventListener(this.#listener.type, this, this.#listener.options);
  }
}

/** The document of a node or a window. Any other object belongs to the page, if there is one. */
function documentOf(target: Partial<Node & Window>): Document | undefined {
  if (target.nodeType) return target.ownerDocument ?? (target as Node as Document);
  return target.window === target ? target.document : globalThis.document;
}

/**
 * Listens on the document or the window of the decorated element, to dispatches that begin later.
 *
 * A dispatch begins with the window's capturing listeners, and one that is added to those during or
 * after that step is not called. So a second listener there sees exactly the new dispatches.
 * `window.event` would not do, since it is hidden in a shadow tree and by a nested dispatch.
 * https://dom.spec.whatwg.org/#concept-event-listener-invoke
 */
export class GlobalListenerJob extends EffectJob {
  readonly #element: object;
  readonly #listener: Listener;
  #document?: Document;
  #removeListeners?: () => void;

  constructor(element: object, listener: Listener) {
    super();
    this.#element = element;
    this.#listener = listener;
  }

  override start(position: CascadePosition): void {
    // The element may have moved to another document without a callback that stopped this job.
    if (this.#document !== documentOf(this.#element)) this.stop();
    super.start(position);
  }

  protected run(): void {
    const element = this.#element;
    const { type, handler } = this.#listener;
    const { target: name, once, ...options } = this.#listener.options as Options;
    const document = documentOf(element);
    const target = name === 'window' ? document?.defaultView : document;
    this.#document = document;
    if (!target) return;

    // A `load` event does not pass through the window on its way to a document.
    const first = type === 'load' ? target : (document!.defaultView ?? target);
    const newEvents = new WeakSet<Event>();
    const noteEvent = (event: Event): void => void newEvents.add(event);
    const handleEvent = (event: Event): void => {
      if (!newEvents.has(event)) return;
      if (once) this.revert();
      handler.call(element, event, element);
    };
    first.addEventListener(type, noteEvent, {
      capture: true,
      passive: true,
      signal: options.signal,
    });
    target.addEventListener(type, handleEvent, options);
    this.#removeListeners = (): void => {
      first.removeEventListener(type, noteEvent, true);
      target.removeEventListener(type, handleEvent, options);
    };
  }

  protected revert(): void {
    this.#removeListeners?.();
    this.#removeListeners = undefined;
  }
}
