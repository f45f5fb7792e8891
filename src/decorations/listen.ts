import { Job } from '../decorator/job.js';
import { RENDERED } from '../decorator/phase.js';
import { builtIn, type BuiltIn } from './decoration.js';

type EventOf<Type, Custom> = Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Custom;

interface Given {
  readonly type: string;
  readonly handler: (this: never, event: never) => unknown;
  readonly options: boolean | AddEventListenerOptions | undefined;
}

/** A listener of its own, or removing it would also remove another use of the same handler. */
class Listener extends Job<EventTarget, Given> {
  override running = false;

  handleEvent(event: Event): void {
    this.part.handler.call(this.target as never, event as never);
  }

  override stop(): void {
    const { type, options } = this.part;
    if (this.running) this.target.removeEventListener(type, this, options);
    this.running = false;
  }

  override start(): void {
    const { type, options } = this.part;
    if (!this.running) this.target.addEventListener(type, this, options);
    this.running = true;
  }
}

/** Adds an event listener, in which `this` and `event.currentTarget` are the target. */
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
  const given: Given = { type, handler, options };
  return builtIn([{ kind: 'function', phase: RENDERED, lasts: true, Job: Listener, ...given }]);
}
