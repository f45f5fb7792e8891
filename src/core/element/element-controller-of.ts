import { Decorator } from '../rules/decorator.js';
import { CONTROLLER, controllerOf } from '../rules/controllers.js';
import { decorators } from '../../support/protocol.js';
import type { ObjectController } from './object-controller.js';
import { ElementController } from './element-controller.js';

/** The controller of a target, if that is a decorable element. */
export function elementControllerOf(target: object): ElementController | undefined {
  const controller = controllerOf(target);
  return controller?.isDecorable ? (controller as ElementController) : undefined;
}

/** Gets or creates the controller. A base's constructor may need it before the mixin's has run. */
export function ensureController(
  element: HTMLElement,
  attachInternals: () => ElementInternals,
): ElementController {
  const decorator = decorators().get(element) as Decorator<object> | undefined;
  const earlier = decorator?.[CONTROLLER];
  if (earlier?.isDecorable) return earlier as ElementController;

  const controller = new ElementController(element, attachInternals);
  if (earlier) decorator![CONTROLLER] = controller;
  else decorators().set(element, new Decorator(controller));
  controller.startSources();
  (earlier as ObjectController | undefined)?.transferTo(controller);
  return controller;
}
