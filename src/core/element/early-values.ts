import type { Upgradable } from '../rules/source-tracker.js';
import { isEmulated } from '../../dom/element.js';

/**
 * Decides which value wins before an element's first connection. A property that was set before the
 * upgrade beats the attribute. Both beat a default, which is a class field or an assignment in a
 * constructor.
 */
export class EarlyValues {
  readonly #element: HTMLElement;
  /** An element is connected during its constructor only in an upgrade. */
  readonly #wasConnected: boolean;
  /** The attributes whose property was set before the upgrade. */
  #preset?: string[];
  /** A field of the base class is the base's business, and is left alone. */
  #baseFields?: string[];

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#wasConnected = element.isConnected;
  }

  /** Whether an own property that the mixin's constructor finds may date from before an upgrade. */
  get mayBeUpgrade(): boolean {
    return this.#isUpgrading() || isEmulated(this.#element);
  }

  /**
   * Whether a class field, or an assignment made now, is a default for something that the page
   * gave.
   */
  losesToPage(attribute: string, isField = false): boolean {
    return this.#isGiven(attribute) && (isField || this.#isUpgrading());
  }

  markPreset(attribute: string): void {
    (this.#preset ??= []).push(attribute);
  }

  /**
   * Deletes the own properties that hide the accessors of `input`, and passes their values on. One
   * that is found while `isConstructing` dates from before the upgrade, or is the base's. A later
   * one is a subclass's field.
   */
  upgradeProperties(input: Upgradable, isConstructing: boolean): void {
    const element = this.#element;
    for (const property of input.properties ?? []) {
      if (!Object.hasOwn(element, property) || this.#baseFields?.includes(property)) continue;
      if (isConstructing && !this.mayBeUpgrade) {
        (this.#baseFields ??= []).push(property);
        continue;
      }
      const value: unknown = Reflect.get(element, property);
      Reflect.deleteProperty(element, property);
      if (isConstructing) this.markPreset(input.attribute!);
      if (isConstructing || !this.#isGiven(input.attribute!)) {
        input.upgradeProperty!(property, value, isConstructing);
      }
    }
  }

  /** An element does not match `:defined` until the constructor of its upgrade has returned. */
  #isUpgrading(): boolean {
    const element = this.#element;
    return isEmulated(element) ? this.#wasConnected : element.matches?.(':defined') === false;
  }

  #isGiven(attribute: string): boolean {
    return this.#preset?.includes(attribute) || this.#element.hasAttribute(attribute);
  }
}
