import { Decorator } from '../decorator/decorator.js';
import { CONTROLLER } from '../decorator/controllers.js';
import { decorators } from '../support/protocol.js';
import type { ObjectController } from './decorator-of.js';
import { ElementController } from './element-controller.js';

/** Made on demand, since a base constructor may need it before the mixin's has run. */
export function elementControllerOf(
  element: HTMLElement,
  attachInternals: () => ElementInternals,
): ElementController {
  const decorator = decorators().get(element) as Decorator<object> | undefined;
  const earlier = decorator?.[CONTROLLER];
  if (earlier?.internals) return earlier as ElementController;

  const host = new ElementController(element, attachInternals);
  if (earlier) decorator![CONTROLLER] = host;
  else decorators().set(element, new Decorator(host));
  host.startSources();
  (earlier as ObjectController | undefined)?.transferTo(host);
  return host;
}
