/**
 * The class that `Decorable(Base)` returns. Its members pass their calls on to the element's
 * controller. What is left here is getting along with the base class and with subclasses: calling
 * their callbacks, keeping our attributes from them, and refusing a base that has its own `state`.
 */
import type { Decorator } from '../rules/decorator.js';
import type { Decoration, Decorations } from '../rules/part.js';
import { partsOf } from '../rules/parts-of.js';
import { CONTROLLER } from '../rules/controllers.js';
import { registryOf } from '../rules/registry.js';
import { decorators } from '../../support/protocol.js';
import { getOrCreate } from '../../support/shared.js';
import type { Condition } from '../state/condition.js';
import type { StateInput } from '../state/input.js';
import type { OptionSet } from '../state/option-set.js';
import type { StateList } from '../state/state-list.js';
import { ensureController } from './element-controller-of.js';
import type { ElementController } from './element-controller.js';
import { removeLitDeclarations } from './lit.js';
import { warnIfSuperIsMissing } from './missing-super.js';
import {
  defaultsOf,
  requiredAttributesOf,
  observedAttributesOf,
  observationOf,
  type Observation,
} from './observed.js';
import type { Constructor } from './types.js';

/** A custom element class, with the callbacks that it may have. */
export type ElementClass = Constructor<
  HTMLElement & {
    connectedCallback?(): void;
    disconnectedCallback?(): void;
    connectedMoveCallback?(): void;
    adoptedCallback?(...documents: unknown[]): void;
    attributeChangedCallback?(...change: unknown[]): void;
  }
>;

const clash = (Base: { name: string }): TypeError =>
  new TypeError(
    `${Base.name} already has a "state" of its own, or from another release of decorable: ` +
      'use decoratorOf(element) instead.',
  );

/** Gives a custom element class a bitflag `state`, and a registry of decorations for its states. */
export function DecorableMixin(Base: ElementClass): ElementClass {
  // Reading `observedAttributes` makes Lit create its accessors, which works only on a subclass.
  if (observedAttributesOf(class extends Base {}).includes('state') || 'state' in Base.prototype) {
    throw clash(Base);
  }
  const { attachInternals } = Base.prototype as HTMLElement;
  let getController: (element: HTMLElement) => ElementController;
  const observations = new WeakMap<object, Observation>();
  const observation = ({ constructor: type }: object): Observation =>
    getOrCreate(observations, type, () => observationOf(type, Base));

  class DecorableElement extends Base {
    readonly #controller = ensureController(this, attachInternals);

    static {
      // The field is faster than the lookup, but does not exist yet while the base's constructor
      // runs.
      getController = (element) =>
        #controller in element ? element.#controller : ensureController(element, attachInternals);
    }

    /** The bits of each flag. */
    static get State(): OptionSet {
      return registryOf(this)!.schema.set;
    }

    /** @internal */
    static get observedAttributes(): string[] {
      const observed = observedAttributesOf(Base, this);
      removeLitDeclarations(this, DecorableElement);
      // A subclass's own callback must not be given an attribute that it does not expect.
      const hasOwnCallback =
        this.prototype.attributeChangedCallback !==
        DecorableElement.prototype.attributeChangedCallback;
      const defaults = hasOwnCallback ? [] : defaultsOf(this).keys();
      return [...new Set([...observed, ...requiredAttributesOf(this), ...defaults])];
    }

    /** @internal */
    static set observedAttributes(value: string[]) {
      Object.defineProperty(this, 'observedAttributes', {
        value,
        writable: true,
        configurable: true,
      });
    }

    /**
     * Adds a rule: on every instance, present and future, the decorations apply while `condition`
     * matches.
     */
    static prepare(condition: Condition, ...decorations: Decorations<never>): unknown {
      registryOf(this)!.set(condition, partsOf(decorations));
      return this;
    }

    /** Removes this class's rule for `condition`, and reverts its decorations. */
    static unprepare(condition: Condition): unknown {
      registryOf(this)!.set(condition);
      return this;
    }

    /** Returns `fn`, with its parameter typed as an instance of this class. */
    static decoration(fn: Decoration<never>): Decoration<never> {
      return fn;
    }

    constructor(...args: unknown[]) {
      super(...args);
      // Unless this is an upgrade, an own `state` can only be a field of the base class.
      if (Object.hasOwn(this, 'state') && !getController(this).earlyValues!.mayBeUpgrade) {
        throw clash(Base);
      }
      getController(this).endConstructor(observation(this));
      if (this.connectedCallback !== DecorableElement.prototype.connectedCallback) {
        warnIfSuperIsMissing(getController(this));
      }
    }

    /**
     * Reads as bits, and takes any state input.
     * @attribute state
     */
    get state(): number {
      return getController(this).readState();
    }

    set state(input: StateInput) {
      const controller = getController(this);
      if (controller.lifecycle === 'constructing') {
        // The base's constructor is running. If it assigns something that is no state of ours, it
        // has its own.
        controller.schema.parse(input, () => {
          throw clash(Base);
        });
      }
      controller.setState(input);
    }

    /** The flags that are on, in the manner of `classList`. */
    get stateList(): StateList {
      return getController(this).stateList;
    }

    set stateList(input: StateInput) {
      getController(this).setState(input);
    }

    /** This element's own decorations. */
    get decorator(): Decorator<this> {
      return decorators().get(getController(this).target) as Decorator<this>;
    }

    /** @internal */
    get [CONTROLLER](): ElementController {
      return getController(this);
    }

    /** @internal */
    override attachInternals(): ElementInternals {
      return getController(this).internals.share();
    }

    /** @internal */
    override attachShadow(init: ShadowRootInit): ShadowRoot {
      const root = super.attachShadow(init);
      const reportsAdoption = this.adoptedCallback === DecorableElement.prototype.adoptedCallback;
      getController(this).shadowAttached(root, reportsAdoption);
      return root;
    }

    /** @internal */
    override connectedCallback(): void {
      super.connectedCallback?.();
      getController(this).connect();
    }

    /** @internal */
    override disconnectedCallback(): void {
      getController(this).disconnect();
      super.disconnectedCallback?.();
    }

    /** @internal */
    override adoptedCallback(...documents: unknown[]): void {
      getController(this).adopted();
      super.adoptedCallback?.(...documents);
    }

    /** @internal */
    override connectedMoveCallback(): void {
      if (super.connectedMoveCallback) return super.connectedMoveCallback();
      if (this.connectedMoveCallback !== DecorableElement.prototype.connectedMoveCallback) return;
      // No class has its own callback for a move. Without ours, the browser would have called these
      // two.
      getController(this).move(() => {
        this.disconnectedCallback();
        this.connectedCallback();
      });
    }

    /** @internal */
    override attributeChangedCallback(name: string, ...change: unknown[]): void {
      getController(this).attributeChanged(name, change[0], change[1]);
      if (!super.attributeChangedCallback || name === 'state') return;
      if (!observation(this).hiddenFromBase.includes(name)) {
        super.attributeChangedCallback(name, ...change);
      }
    }
  }

  return DecorableElement;
}
