import { CONNECTED, RENDERED } from '../decorator/phase.js';
import { registryOf } from '../decorator/registry.js';
import type { StateController } from '../decorator/state-controller.js';
import { IGNORED_DECLARATION, type LitClass, type MaybeLit } from '../dom/element.js';
import { warn } from '../support/report.js';

// All that the mixin knows of Lit. It imports none of it, and goes by the members that it finds.

/** Keeps a controller and its element's renders in step. */
export class LitController {
  readonly #controller: StateController<MaybeLit>;

  constructor(controller: StateController<MaybeLit>) {
    this.#controller = controller;
  }

  /** Starts to hear of renders. Gives whether the first is still to come. */
  connect(): boolean {
    const element = this.#controller.target;
    element.addController!(this);
    return element.hasUpdated === false;
  }

  propertyChanged(property: string, previous: unknown): void {
    this.#controller.target.requestUpdate?.(property, previous);
  }

  /** Lit calls this just before each render. */
  hostUpdate(): void {
    const controller = this.#controller;
    controller.suppressesEvent = !controller.target.hasUpdated;
    controller.reevaluate();
    controller.suppressesEvent = false;
  }

  /** Lit calls this after each render, and before paint. */
  hostUpdated(): void {
    const controller = this.#controller;
    if (controller.phase !== CONNECTED) return;
    controller.phase = RENDERED;
    controller.refresh();
  }
}

export const litControllerFor = (
  controller: StateController<MaybeLit>,
): LitController | undefined => controller.target.addController && new LitController(controller);

/** Takes back our properties from a subclass that has declared them to Lit, whose accessors hide them. */
export function removeLitDeclarations(type: LitClass, Mixed: LitClass): void {
  const names = registryOf(type)!.schema.sources.flatMap(({ properties }) => properties?.all ?? []);
  for (let each = type; each !== Mixed; each = Object.getPrototypeOf(each) as LitClass) {
    for (const name of ['state', ...names]) {
      const options = each.elementProperties?.get(name);
      if (!options || options.noAccessor || options.wrapped) continue;
      warn(
        each.prototype,
        `"${name}" is reactive already: remove its declaration, or rename yours.`,
      );
      each.elementProperties!.set(name, IGNORED_DECLARATION);
      Reflect.deleteProperty(each.prototype, name);
    }
  }
}
