import type { SourceController } from '../decorator/source-controller.js';
import { asyncObserved } from '../decorator/controllers.js';
import type { StateController } from '../decorator/state-controller.js';
import { isFormAssociated } from '../dom/element.js';
import { observeAttributes } from '../dom/observe-attributes.js';
import type { DeclaredSource } from '../state/source.js';
import { toFlag, toAttribute, toProperty, type AttributeValue } from './attribute-text.js';
import { anticipateReflection } from './lit-reflection.js';
import { requireElement } from './require-element.js';
import { wrapRestoreState, type Restorable } from './saved-state.js';

/** Follows an attribute on one element, and stands behind its properties. */
export class AttributeController implements SourceController, Restorable {
  protected readonly controller: StateController<Element>;
  protected readonly declared: DeclaredSource;
  /** What the attribute said when it was last read. */
  #lastValue: AttributeValue;
  /** What the attribute is to say, from the first connection or after Lit's render. */
  #pendingValue?: AttributeValue;
  /** If the property does not reflect, what it was set to. HTML calls such a value dirty. */
  #dirtyValue?: AttributeValue;
  /** The override that the browser has, to restore. */
  #savedValue?: AttributeValue;
  /** Until the first connection a constructor may be running, which must add no attribute. */
  #mayWrite: boolean;
  #flag: number;
  /** The value that the controller last heard of. */
  #lastNotifiedValue: unknown;

  constructor(controller: StateController<Element>, declared: DeclaredSource) {
    requireElement(controller, declared);
    const element = controller.target;
    this.controller = controller;
    this.declared = declared;
    this.#mayWrite = !controller.internals;
    this.#lastValue = element.getAttribute(declared.attribute);
    this.#flag = toFlag(declared, this.#lastValue, element);
    if (controller.internals) return;
    observeAttributes(element, [declared.attribute], () => controller.flushPendingChanges());
    asyncObserved().add(new WeakRef(controller));
  }

  get bits(): number {
    return this.#flag;
  }

  get attribute(): string {
    return this.declared.attribute;
  }

  get properties(): readonly string[] | undefined {
    return this.declared.properties?.all;
  }

  /** What the page has set, by the attribute, the property or `state`. */
  get value(): unknown {
    this.controller.flushPendingChanges();
    this.#readAttribute();
    return this.#value;
  }

  set value(value: unknown) {
    if (this.#accepts()) this.#set(toAttribute(this.declared, value), this.#mayWrite);
  }

  /** What the attribute alone says. */
  get default(): unknown {
    this.#readAttribute();
    return this.#default;
  }

  set default(value: unknown) {
    if (this.#accepts())
      this.controller.batch(() => this.#reflect(toAttribute(this.declared, value)));
  }

  upgradeProperty(property: string, value: unknown, beforeUpgrade: boolean): void {
    const text = toAttribute(this.declared, value);
    if (this.declared.properties!.value.includes(property)) this.#set(text, beforeUpgrade);
    else this.controller.batch(() => this.#reflect(text));
  }

  read(): void {
    this.#readAttribute();
    this.#notifyChange();
  }

  connect(): void {
    if (!this.#mayWrite) anticipateReflection(this.controller, this.declared, this);
    this.#mayWrite = true;
    if (this.#pendingValue !== undefined) this.#reflect(this.#pendingValue);
    this.#notifyChange();
  }

  /** Goes by what the attribute is about to say, or with no `text` by what it says. */
  anticipate(text?: AttributeValue): void {
    if (text === this.#pendingValue) return;
    this.#pendingValue = text;
    this.controller.batch(() => this.#update());
  }

  prerender(): void {
    this.#mayWrite = true;
    const text = this.#text;
    this.#dirtyValue = undefined;
    this.#reflect(text);
  }

  attributeChanged(name: string): void {
    if (name !== this.attribute) return;
    this.#readAttribute();
    this.controller.recomputeState();
  }

  formReset(): void {
    if (this.declared.source.reflect === false) this.#set(undefined, true);
  }

  save(): AttributeValue | undefined {
    return (this.#savedValue = this.#dirtyValue);
  }

  restore(text: AttributeValue): void {
    if (this.declared.source.reflect === false) this.#set(text, true);
  }

  changeFlags(off: number, on: number): number {
    const { controller } = this;
    const { source, bits, mask } = this.declared;
    if (on & mask) {
      // There is no text to give it, so a flag that is off has to go into the own state.
      if (source.default !== undefined) return this.#flag;
      const bit = controller.schema.resolve(on & mask, controller.readState());
      this.value = source.values?.[bits.indexOf(bit)] ?? true;
    } else if (off & (source.values ? controller.ownFlags & mask || this.#flag : mask)) {
      this.value = null;
    } else return 0;
    return mask;
  }

  get #defaultText(): AttributeValue {
    return this.#pendingValue === undefined ? this.#lastValue : this.#pendingValue;
  }

  get #text(): AttributeValue {
    return this.#dirtyValue === undefined ? this.#defaultText : this.#dirtyValue;
  }

  get #value(): unknown {
    const { declared } = this;
    return toProperty(declared, this.#text, this.controller.ownFlags & declared.mask || this.#flag);
  }

  get #default(): unknown {
    return toProperty(this.declared, this.#defaultText, +(this.#defaultText !== null));
  }

  #accepts(): boolean {
    // Takes up a field first, which would otherwise come later and win.
    this.controller.flushPendingChanges();
    return !this.controller.losesToPage?.(this.attribute);
  }

  /** Sets the property. Unless that is `certain` to be no constructor's, it may be just a default. */
  #set(text: AttributeValue | undefined, certain: boolean): void {
    const { controller, declared } = this;
    const { internals, target } = controller;
    if (
      declared.source.reflect !== false &&
      this.#mayWrite &&
      !(controller.ownFlags & declared.mask)
    ) {
      // The attribute is all that changes, so its callback can have the transition.
      this.#reflect(text!);
      return controller.recomputeState();
    }
    const isControl = internals && isFormAssociated(target);
    controller.batch(() => {
      if (declared.source.reflect !== false) this.#reflect(text!);
      else {
        // A constructor's `checked = false` must not cut the attribute off.
        const blank = declared.source.default;
        const isDefault = !certain && (text ?? blank) === (this.#defaultText ?? blank);
        this.#dirtyValue = isDefault ? undefined : text;
        if (isControl) internals.wrapRestoreState = wrapRestoreState;
      }
      controller.clearOwnFlags(declared.mask);
      this.#update();
    });
    // Unless the transition has just set a form value, which took it along.
    if (isControl && this.#savedValue !== this.#dirtyValue) internals.replay('setFormValue');
  }

  #reflect(text: AttributeValue): void {
    const { target } = this.controller;
    const pending = this.#pendingValue;
    this.#pendingValue = this.#mayWrite ? undefined : text;
    if (this.#mayWrite && text !== target.getAttribute(this.attribute)) {
      if (text === null) target.removeAttribute(this.attribute);
      else target.setAttribute(this.attribute, text);
    }
    if (!this.#readAttribute() && this.#pendingValue !== pending) this.#update();
  }

  /** Gives whether it has changed. */
  #readAttribute(): boolean {
    const text = this.controller.target.getAttribute(this.attribute);
    if (text === this.#lastValue) return false;
    const before = this.#default;
    // A new attribute beats a constructor's default, which looks like any early assignment.
    if (!this.#mayWrite) this.#pendingValue = this.#dirtyValue = undefined;
    this.#lastValue = text;
    this.#update();
    if (this.#savedValue !== this.#dirtyValue && !this.#mayWrite) {
      this.controller.internals!.replay('setFormValue');
    }
    if (this.#mayWrite)
      this.controller.propertiesChanged?.(this.declared.properties?.default, before);
    return true;
  }

  #update(): void {
    this.#flag = toFlag(this.declared, this.#text, this.controller.target);
    this.controller.hasStaleValues = true;
    this.#notifyChange();
  }

  #notifyChange(): void {
    const before = this.#lastNotifiedValue;
    if (!this.#mayWrite || before === (this.#lastNotifiedValue = this.#value)) return;
    this.controller.propertiesChanged?.(this.declared.properties?.value, before);
  }
}
