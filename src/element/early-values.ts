import type { Upgradable } from '../decorator/source-controller.js';
import { isEmulated } from '../dom/element.js';

/**
 * Which value wins before an element's first connection. One that was set before the upgrade beats
 * the attribute, and both beat a default: a class field, or an assignment in a constructor.
 */
export class EarlyValues {
  readonly #element: HTMLElement;
  /** Only an upgrade finds it connected, and its first connection then follows at once. */
  readonly #wasConnected: boolean;
  /** The attributes whose property was set before the upgrade. */
  #preset?: string[];
  /** The fields of the base class, which are left alone. */
  #baseFields?: string[];

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#wasConnected = element.isConnected;
  }

  /** In the mixin's constructor, whether an own property may be from before an upgrade. */
  get mayBeUpgrade(): boolean {
    return this.#isUpgrading || isEmulated(this.#element);
  }

  /** Whether an assignment that is made now loses to what the page has given. */
  losesToPage(attribute: string): boolean {
    return this.#isGiven(attribute) && this.#isUpgrading;
  }

  markPreset(attribute: string): void {
    (this.#preset ??= []).push(attribute);
  }

  /**
   * Takes up the own properties that would hide the accessors of `input`. Until the mixin's
   * constructor ends, they are from before the upgrade or of the base. Later ones are fields.
   */
  upgradeProperties(input: Upgradable, constructing: boolean): void {
    const element = this.#element;
    for (const property of input.properties ?? []) {
      if (!Object.hasOwn(element, property) || this.#baseFields?.includes(property)) continue;
      if (constructing && !this.mayBeUpgrade) {
        (this.#baseFields ??= []).push(property);
        continue;
      }
      const value: unknown = Reflect.get(element, property);
      Reflect.deleteProperty(element, property);
      if (constructing) this.markPreset(input.attribute!);
      if (constructing || !this.#isGiven(input.attribute!)) {
        input.upgradeProperty!(property, value, constructing);
      }
    }
  }

  /** Whether the constructor of an upgrade is running, so that what is set now is a default. */
  get #isUpgrading(): boolean {
    const element = this.#element;
    return isEmulated(element) ? this.#wasConnected : element.matches?.(':defined') === false;
  }

  #isGiven(attribute: string): boolean {
    return this.#preset?.includes(attribute) || this.#element.hasAttribute(attribute);
  }
}
