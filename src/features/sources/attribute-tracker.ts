/**
 * Keeps the flag and the property of an attribute source in step with its value. The two
 * subclasses differ in where an assignment is stored: in the attribute, or beside it.
 *
 * The property is also true while its flag is among the element's own flags, as in
 * `state="disabled"`. So an assignment removes the flag from those, and only then sets the source.
 */
import { asyncObserved } from '../../core/rules/controllers.js';
import type { SourceTracker } from '../../core/rules/source-tracker.js';
import type { StateController } from '../../core/rules/state-controller.js';
import { observeAttributes } from '../../dom/observe-attributes.js';
import type { DeclaredSource } from '../../core/state/source.js';
import { toAttribute, toFlag, toProperty, type AttributeValue } from './attribute-text.js';
import { BufferedAttribute } from './buffered-attribute.js';
import { anticipateReflection } from './lit-reflection.js';
import { requireElement } from './require-element.js';

export interface Assignment {
  /** Whether a constructor may have made it. */
  readonly mayBeFromConstructor?: boolean;
  /** Whether it is a default, and the page has given a `state` that it must not change. */
  readonly keepsOwnFlags?: boolean;
}

/** A native field that shows the value of a source. See `delegateTo`. */
export interface Delegate {
  /** What the field made of the last value, if that differs. The source then reads as this. */
  readonly sanitized?: string;
  write(value: AttributeValue, isDirty: boolean): void;
  /** Runs after a form reset has written the default. */
  reset?(): void;
}

export abstract class AttributeTracker extends BufferedAttribute implements SourceTracker {
  #flag: number;
  /** The property's value as Lit last knew it. */
  #lastNotifiedValue: unknown;
  /** Few sources have one, so it is only declared, and takes no memory on the others. */
  declare private delegate?: Delegate;

  constructor(controller: StateController, declared: DeclaredSource) {
    requireElement(controller, declared);
    super(controller, declared);
    this.#flag = toFlag(declared, this.attributeValue, controller.target);
    if (controller.isDecorable) return;
    // An element that is not decorable has no `attributeChangedCallback` of ours.
    observeAttributes(controller.target, [this.attribute], () => controller.readInputs());
    asyncObserved().add(new WeakRef(controller));
  }

  get bits(): number {
    return this.#flag;
  }

  get properties(): readonly string[] | undefined {
    return this.declared.properties?.all;
  }

  /** The getter of the property. A subclass's callback may call it before ours has run. */
  readProperty(): unknown {
    this.controller.readInputs();
    this.readAttribute();
    return this.#property();
  }

  /** The setter of the property. */
  setProperty(value: unknown): void {
    if (!this.prepareAssignment()) return;
    this.assign(toAttribute(this.declared, value), {
      mayBeFromConstructor: this.isBuffering,
      keepsOwnFlags: this.controller.losesToPage('state'),
    });
  }

  upgradeProperty(_property: string, value: unknown, beforeUpgrade: boolean): void {
    const isField = !beforeUpgrade;
    this.assign(toAttribute(this.declared, value), {
      mayBeFromConstructor: isField,
      keepsOwnFlags: isField && this.controller.losesToPage('state', true),
    });
  }

  read(): void {
    this.readAttribute();
    this.#notifyChange();
  }

  connect(): void {
    if (this.isBuffering) anticipateReflection(this.controller, this.declared, this);
    this.stopBuffering();
    this.#notifyChange();
  }

  prerender(): void {
    this.stopBuffering();
  }

  attributeChanged(name: string): void {
    if (name !== this.declared.attribute) return;
    this.readAttribute();
    this.controller.requestTransition();
  }

  formReset(): void {
    this.delegate?.reset?.();
  }

  /** Writes the value to `delegate`, now and whenever it is set. */
  setDelegate(delegate: Delegate): void {
    this.delegate = delegate;
    this.controller.queue.batch(() => this.valueChanged());
  }

  changeFlags(off: number, on: number): number {
    const { controller } = this;
    const { source, bits, mask } = this.declared;
    if (on & mask) {
      // There is no telling which text or number would turn the flag on. So it counts as handled only
      // if it is on already. Otherwise the caller adds it to the own flags.
      if (source.default !== undefined) return this.#flag;
      const bit = controller.schema.resolve(on & mask, controller.readState());
      this.setProperty(source.values?.[bits.indexOf(bit)] ?? true);
      return mask;
    }
    // Turning off a variant that is not the current one changes nothing.
    const current = source.values ? this.#effectiveFlag() : mask;
    if (!(off & current)) return 0;
    this.setProperty(null);
    return mask;
  }

  /** The source's value, in the form of an attribute. */
  protected abstract get value(): AttributeValue;

  /** Whether an assignment has detached the value from the attribute. */
  protected abstract get isDirty(): boolean;

  /** Makes `value` the source's value, and calls `valueChanged` if that may be a change. */
  protected abstract store(value: AttributeValue, assignment: Assignment): void;

  /** Every way of setting the source comes here, and makes at most one transition. */
  protected assign(value: AttributeValue, assignment: Assignment): void {
    const { controller } = this;
    const ownFlag = controller.ownFlags & this.declared.mask;
    if (ownFlag && !assignment.keepsOwnFlags) {
      // Without a batch, a callback could see the flag as off between these two steps.
      return controller.queue.batch(() => {
        controller.clearOwnFlags(ownFlag);
        this.assign(value, assignment);
      });
    }
    this.store(value, assignment);
    this.#notifyChange();
    controller.requestTransition();
  }

  /** Call first in a setter. Returns whether the assignment counts. */
  protected prepareAssignment(): boolean {
    const { controller } = this;
    // This upgrades a class field, which would otherwise be found later and win.
    controller.readInputs();
    return !controller.isStoppingChain && !controller.losesToPage(this.attribute);
  }

  protected valueChanged(): void {
    const previous = this.#flag;
    this.delegate?.write(this.value, this.isDirty);
    this.#flag = toFlag(this.declared, this.#sanitizedValue(), this.controller.target);
    if (this.#flag !== previous) this.flagChanged();
    this.controller.invalidateValues();
    this.#notifyChange();
  }

  protected flagChanged(): void {}

  /** An own flag beats the source's, which matters for a variant. */
  #effectiveFlag(): number {
    return this.controller.ownFlags & this.declared.mask || this.#flag;
  }

  #sanitizedValue(): AttributeValue {
    return this.delegate?.sanitized ?? this.value;
  }

  #property(): unknown {
    return toProperty(this.declared, this.#sanitizedValue(), this.#effectiveFlag());
  }

  #notifyChange(): void {
    if (this.isBuffering) return;
    const previous = this.#lastNotifiedValue;
    this.#lastNotifiedValue = this.#property();
    if (this.#lastNotifiedValue === previous) return;
    this.controller.propertiesChanged(this.declared.properties?.value, previous);
  }
}

/** A source whose property reflects its attribute, as `required` does on an `<input>`. */
export class ReflectedAttribute extends AttributeTracker {
  protected get value(): AttributeValue {
    return this.attributeValue;
  }

  protected get isDirty(): boolean {
    return false;
  }

  protected store(value: AttributeValue): void {
    this.writeAttribute(value);
  }
}
