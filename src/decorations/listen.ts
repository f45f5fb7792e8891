import { builtIn, type BuiltIn } from './decoration.js';

type EventOf<Type, Custom> = Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Custom;

/** Adds an event listener. */
export function listen<Type extends string, Custom extends Event = Event>(
  type: Type,
  handler: (event: EventOf<Type, Custom>) => unknown,
  options?: boolean | AddEventListenerOptions,
): BuiltIn<EventTarget> {
  if (typeof handler !== 'function') {
    throw new TypeError(`Bad handler for "${type}": use a function.`);
  }
  return builtIn<EventTarget>({
    lasts: true,
    run(target) {
      // A listener of its own, or removing it would also remove another use of the same handler.
      const listener = (event: Event): unknown =>
        handler.call(target, event as EventOf<Type, Custom>);
      target.addEventListener(type, listener, options);
      return () => target.removeEventListener(type, listener, options);
    },
  });
}
