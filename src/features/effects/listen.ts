import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';
import { GlobalListenerJob, ListenerJob, type Listener } from './listener-jobs.js';

type EventIn<Events, Type, Custom> = Type extends keyof Events ? Events[Type] : Custom;

/**
 * Listens on the element's document while its rule matches and the element is connected. The
 * handler gets the element as its second argument, and as `this`. It does not hear the event that
 * was being dispatched when it was added, such as the click that opened a menu.
 *
 * @example
 * ```ts
 * import { Decorable, listen } from 'decorable';
 *
 * class Menu extends Decorable(HTMLElement, { states: ['open'] }) {}
 * Menu.prepare(
 *   'open',
 *   listen('click', (event, menu) => menu.stateList.remove('open'), { target: 'document' }),
 * );
 * ```
 */
export function listen<
  Type extends string,
  Custom extends Event = Event,
  T extends object = EventTarget,
>(
  type: Type,
  handler: (
    this: NoInfer<T>,
    event: EventIn<DocumentEventMap, Type, Custom> & { readonly currentTarget: Document },
    element: T,
  ) => unknown,
  options: AddEventListenerOptions & { target: 'document' },
): BuiltIn<T>;
/**
 * Listens on the element's window while its rule matches and the element is connected. The handler
 * gets the element as its second argument, and as `this`. It does not hear the event that was being
 * dispatched when it was added.
 */
export function listen<
  Type extends string,
  Custom extends Event = Event,
  T extends object = EventTarget,
>(
  type: Type,
  handler: (
    this: NoInfer<T>,
    event: EventIn<WindowEventMap, Type, Custom> & { readonly currentTarget: Window },
    element: T,
  ) => unknown,
  options: AddEventListenerOptions & { target: 'window' },
): BuiltIn<T>;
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
    event: EventIn<HTMLElementEventMap, Type, Custom> & { readonly currentTarget: NoInfer<T> },
  ) => unknown,
  options?: boolean | (AddEventListenerOptions & { target?: undefined }),
): BuiltIn<T>;
export function listen(
  type: string,
  handler: (event: never, element: never) => unknown,
  options?: Listener['options'],
): BuiltIn<EventTarget> {
  if (typeof handler !== 'function') {
    throw new TypeError(`Bad handler for "${type}": use a function.`);
  }
  const target = typeof options === 'object' ? options?.target : undefined;
  if (target !== undefined && target !== 'document' && target !== 'window') {
    throw new TypeError(`Bad target for "${type}": use the string 'document' or 'window'.`);
  }
  const listener = { type, handler, options } as Listener;
  const Job = target ? GlobalListenerJob : ListenerJob;
  return builtIn([
    {
      kind: 'function',
      requires: 'render',
      isPersistent: true,
      createJob: (element: Element) => new Job(element, listener),
    },
  ]);
}
