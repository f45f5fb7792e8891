import type { StateController } from '../decorator/state-controller.js';
import type { DeclaredSource } from '../state/source.js';

/** `decoratorOf` takes any object, but a built-in source can follow only an element. */
export function requireElement({ target }: StateController, { name }: DeclaredSource): Element {
  if ('getAttribute' in target) return target as Element;
  throw new TypeError(`Source "${name}" follows an element: decorate one, or use a function.`);
}
