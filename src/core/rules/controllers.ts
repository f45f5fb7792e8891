/** How to find the controller of an object. All copies of this release on a page agree on it. */
import { decorators } from '../../support/protocol.js';
import { releaseKey, shared } from '../../support/shared.js';
import { WeakList } from '../../support/weak-list.js';
import type { StateController } from './state-controller.js';

// TypeScript takes only a literal call of `Symbol()` for a unique symbol, hence the cast.
/** The key under which a decorator or a decorable element has its controller. */
export const CONTROLLER: unique symbol = releaseKey('controller') as never;

type HasController = { [CONTROLLER]?: StateController };

export const controllerOf = (target: object): StateController | undefined =>
  (target as HasController)[CONTROLLER] ??
  (decorators().get(target) as HasController | undefined)?.[CONTROLLER];

/** For an element that has no class yet: a callback that gives its controller the forced flags. */
export const awaitedFlags = shared(
  'flags',
  () => new WeakMap<object, (controller: StateController) => void>(),
);

/** The controllers that learn of some changes only in a microtask. `animate` flushes them. */
export const asyncObserved = shared('async observed', () => new WeakList<StateController>());
