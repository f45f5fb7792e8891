import { functionPart } from '../decorator/function-job.js';
import { builtIn, type BuiltIn } from './decoration.js';

type EventOf<Type, Custom> = Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Custom;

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
  // The closures are made once for a job, not on each transition that starts it.
  function bind(target: T): () => unknown {
    // A listener of its own, or removing it would also remove another use of the same handler.
    const listener = (event: Event): unknown => handler.call(target, event as never);
    const remove = (): void => target.removeEventListener(type, listener, options);
    return () => {
      target.addEventListener(type, listener, options);
      return remove;
    };
  }
  return builtIn([functionPart(bind, true, false)]);
}
