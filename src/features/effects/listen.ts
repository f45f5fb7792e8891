import { EffectJob } from '../../core/rules/job.js';
import { builtIn, type BuiltIn } from '../../core/rules/decoration.js';

type EventOf<Type, Custom> = Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Custom;

interface Listener {
  readonly type: string;
  readonly options: boolean | AddEventListenerOptions | undefined;
  handler(event: Event): unknown;
}

/** The job itself is added as the listener, so that two uses of one handler stay apart. */
class ListenerJob extends EffectJob {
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

/**
 * Adds an event listener while its rule matches and the element is connected. In the handler,
 * `this` and `event.currentTarget` are the target.
 *
 * @example
 * ```ts
 * import { Decorable, listen } from 'decorable';
 *
 * class Star extends Decorable(HTMLElement) {}
 * Star.prepare(
 *   { not: 'disabled' },
 *   listen('click', (event) => event.currentTarget.stateList.toggle('favorite')),
 * );
 * ```
 */
export function listen<
  Type extends string,
  Custom extends Event = Event,
  T extends EventTarget = EventTarget,
>(
  type: Type,
  handler: (
    this: NoInfer<T>,
    event: EventOf<Type, Custom> & { readonly currentTarget: NoInfer<T> },
  ) => unknown,
  options?: boolean | AddEventListenerOptions,
): BuiltIn<T> {
  if (typeof handler !== 'function') {
    throw new TypeError(`Bad handler for "${type}": use a function.`);
  }
  const listener: Listener = { type, handler, options };
  return builtIn([
    {
      kind: 'function',
      requires: 'render',
      isPersistent: true,
      createJob: (target: EventTarget) => new ListenerJob(target, listener),
    },
  ]);
}
