import type { StateController } from '../../core/rules/state-controller.js';
import type { DeclaredSource } from '../../core/state/source.js';

/** `decoratorOf` takes any object, but a built-in source can follow only an element. */
export function requireElement(
  controller: StateController,
  { name }: DeclaredSource,
): asserts controller is StateController<Element> {
  if ('getAttribute' in controller.target) return;
  throw new TypeError(
    `Source "${name}" needs an element: decorate one, or use a function as the source.`,
  );
}
