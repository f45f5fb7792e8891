/**
 * Keeps a controller and a Lit element's renders in step. It imports nothing from Lit, and
 * recognizes a Lit element by its members, so that the library works without it.
 */
import { registryOf } from '../rules/registry.js';
import type { StateController } from '../rules/state-controller.js';
import { IGNORED_DECLARATION, type LitClass, type MaybeLit } from '../../dom/element.js';
import { warn } from '../../support/report.js';
import { NONE, sameItems } from '../../support/shared.js';
import type { ElementController } from './element-controller.js';

/** The values of an element's reactive properties. */
function readProperties(element: object): unknown[] {
  const values: unknown[] = [];
  const { elementProperties } = element.constructor as LitClass;
  elementProperties?.forEach((_, name) => values.push(Reflect.get(element, name)));
  return values;
}

/** The Lit reactive controller that keeps flags and function values in step with properties. */
export class LitProperties {
  readonly #controller: StateController<MaybeLit>;
  #beforeUpdate: readonly unknown[] = NONE;

  constructor(controller: StateController<MaybeLit>) {
    this.#controller = controller;
  }

  /** Lit calls this just before each render, which so sees the results. */
  hostUpdate(): void {
    this.#controller.markInitialized();
    this.#controller.invalidateValues();
    this.#requestTransition();
    this.#beforeUpdate = readProperties(this.#controller.target);
  }

  /** Lit requests no update for a property that is set in `update()`, so this looks for one. */
  hostUpdated(): void {
    const controller = this.#controller;
    const hasChanged = !sameItems(readProperties(controller.target), this.#beforeUpdate);
    this.#beforeUpdate = NONE;
    if (hasChanged) controller.invalidateValues();
    this.#requestTransition();
  }

  /** Until the first render the element is still reaching its first state, which fires no event. */
  #requestTransition(): void {
    const controller = this.#controller;
    if (controller.target.hasUpdated) controller.requestTransition();
    else controller.withoutEvents(() => controller.requestTransition());
  }
}

/** The Lit reactive controller that keeps a decorable element's state and its renders in step. */
export class LitLifecycle extends LitProperties {
  readonly #controller: ElementController;
  /** Lit sets `hasUpdated` only after `hostUpdated`, in which an effect may move the element. */
  #hasRendered = false;
  /** Whether script has changed the validity outside a transition, as `updated()` may do again. */
  #watchesValidity = false;
  /** The validity that the last render saw. */
  #renderedValidity?: string;
  /** Whether `updated()` may be running. This is kept only while it watches the validity. */
  #justRendered = false;

  constructor(controller: ElementController) {
    super(controller);
    this.#controller = controller;
  }

  /** Adds itself to the element. Returns whether the first render is still to come. */
  connect(): boolean {
    const element = this.#controller.target;
    element.addController!(this);
    return element.hasUpdated === false && !this.#hasRendered;
  }

  propertyChanged(property: string, previous: unknown): void {
    this.#controller.target.requestUpdate?.(property, previous);
  }

  requestUpdate(): void {
    this.#controller.target.requestUpdate?.();
  }

  /**
   * Call on a change of validity. Returns whether that has to wait: an `updated()` that clears the
   * validity and sets it again has changed nothing, and would render endlessly if each call counted.
   */
  defersValidity(): boolean {
    if (this.#controller.queue.isRunning) return false;
    this.#watchesValidity = true;
    return this.#justRendered;
  }

  override hostUpdate(): void {
    super.hostUpdate();
    this.#renderedValidity = this.#controller.internals.validityKey;
  }

  /** Lit calls this after each render, and before `updated()`. */
  override hostUpdated(): void {
    this.#hasRendered = true;
    if (this.#watchesValidity) this.#checkValidityAfterUpdate();
    super.hostUpdated();
    this.#controller.rendered();
  }

  #checkValidityAfterUpdate(): void {
    const controller = this.#controller;
    this.#justRendered = true;
    queueMicrotask(() => {
      this.#justRendered = false;
      if (controller.internals.validityKey !== this.#renderedValidity) controller.dataChanged();
    });
  }
}

export const litLifecycleFor = (controller: ElementController): LitLifecycle | undefined =>
  controller.target.addController && new LitLifecycle(controller);

/** If a subclass declares one of our properties to Lit, Lit's accessor hides ours. This removes it. */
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
