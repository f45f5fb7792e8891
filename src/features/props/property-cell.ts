/**
 * The cell for a JavaScript property. It also saves and restores the attributes that the setter
 * changes. Assigning the old value alone would leave `title=""` behind, or make a relative `href`
 * absolute.
 */
import { awaitsUpgrade, customElementsOf, windowOf } from '../../dom/element.js';
import { reflects } from '../../dom/reflection.js';
import { attempt } from '../../support/report.js';
import { cellsOf } from '../../values/cell.js';
import { SimpleCell } from '../../values/simple-cell.js';

export type Target = Record<string, unknown> & Partial<Element>;

const attributeNamesOf = (target: Target): string[] => target.getAttributeNames?.() ?? [];

/** Whether an element has a property from the browser, and not from a component's class. */
function isNative(element: Element, property: string): boolean {
  let owner: object | null = element;
  while (owner && !Object.hasOwn(owner, property)) {
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return !!owner && Reflect.get(windowOf(element), owner.constructor.name)?.prototype === owner;
}

/** One property of one target, which need not be an element. */
export class PropertyCell extends SimpleCell<Target> {
  /** The earlier text of each attribute that the setter has changed, or `null` if it was absent. */
  #attributes = new Map<string, string | null>();
  /**
   * What was there before the first claim, which decides how to restore it. A `value` is assigned
   * again. A property that did not exist (`nothing`, `not upgraded`) is deleted. For a `clone`,
   * removing the attribute is enough.
   */
  #origin: 'value' | 'nothing' | 'not upgraded' | 'clone' = 'value';
  /** The attributes that the element had before it was upgraded. */
  #markup?: Map<string, string>;
  #restored = false;

  /** Repeats the last restore, since another property such as `max` may have clamped the value. */
  restoreAgain(): void {
    if (this.#restored && this.#origin === 'value') this.restore();
    this.#restored = false;
  }

  protected read(): unknown {
    return this.target[this.name];
  }

  protected write(value: unknown): unknown {
    const { target } = this;
    const names = attributeNamesOf(target);
    const texts = names.map((name) => target.getAttribute!(name));
    this.#keepingOthersIntact(() => {
      target[this.name] = value;
    });
    names.forEach((name, index) => {
      if (texts[index] !== target.getAttribute!(name)) this.#saveAttribute(name, texts[index]!);
    });
    for (const name of attributeNamesOf(target)) {
      if (!names.includes(name)) this.#saveAttribute(name, null);
    }
    return this.read();
  }

  protected override saveCurrent(): unknown {
    const { target, name } = this;
    this.#attributes.clear();
    if (name in target) this.#origin = 'value';
    else this.#origin = awaitsUpgrade(target as Element) ? 'not upgraded' : 'nothing';
    if (this.#origin === 'not upgraded') {
      const names = attributeNamesOf(target).filter((each) => each !== 'style');
      this.#markup = new Map(names.map((each) => [each, target.getAttribute!(each)!]));
    }
    return super.saveCurrent();
  }

  // Cloning copies attributes but not properties, so only a reflected value can have been cloned.
  protected override saveEmpty(): boolean {
    const attribute = attributeNamesOf(this.target).find((name) => reflects(name, this.name));
    if (!attribute) return false;
    this.#attributes.set(attribute, null);
    this.#origin = 'clone';
    return true;
  }

  protected override restore(): void {
    const { target, name } = this;
    this.#restored = true;
    this.#keepingOthersIntact(() => {
      if (this.#origin === 'not upgraded' && !awaitsUpgrade(target as Element)) {
        this.#saveUpgradedValue();
      }
      if (this.#origin === 'value' && this.#attributes.size) this.#notifyComponent();
      this.#restoreAttributes();
      if (this.#origin === 'clone') return;
      if (this.#origin !== 'value') delete target[name];
      else if (!this.readsAs(this.saved)) {
        target[name] = this.saved;
        this.#restoreAttributes();
      }
    });
  }

  /**
   * A component may render from its setter, which has to see the change before the attributes hide
   * it. The setter may refuse the value that stands for a missing attribute, such as a `maxLength`
   * of -1. Restoring the attribute is then enough.
   */
  #notifyComponent(): void {
    const { target, name } = this;
    if (isNative(target as Element, name) || this.readsAs(this.saved)) return;
    attempt(
      () => (target[name] = this.saved),
      () => {},
    );
  }

  /**
   * The element was upgraded while it had our value, so its own default was never seen. Reads that
   * from a new element with the same attributes.
   */
  #saveUpgradedValue(): void {
    const { target, name } = this;
    const fresh = target.ownerDocument!.createElement(target.localName!, {
      customElementRegistry: customElementsOf(target as Element),
    });
    for (const [attribute, text] of this.#markup ?? []) fresh.setAttribute(attribute, text);
    if (!(name in fresh)) return;
    if (!Object.hasOwn(fresh, name)) delete target[name];
    this.saved = Reflect.get(fresh, name);
    this.#origin = 'value';
  }

  #saveAttribute(name: string, text: string | null): void {
    // The `state` attribute reflects the element's state, which this cell must not revert.
    if (name !== 'state' && !this.#attributes.has(name)) this.#attributes.set(name, text);
  }

  #restoreAttributes(): void {
    const target = this.target as Element;
    for (const [name, text] of this.#attributes) {
      if (text === null) target.removeAttribute(name);
      else if (text !== target.getAttribute(name)) target.setAttribute(name, text);
    }
  }

  /**
   * Runs `change`, and then rereads the target's other property cells. A setter may change other
   * properties too, and their cells would take that for a foreign write.
   */
  #keepingOthersIntact(change: () => void): void {
    const isData = Object.getOwnPropertyDescriptor(this.target, this.name)?.writable;
    if (isData) return change();
    const others: PropertyCell[] = [];
    for (const [key, cell] of cellsOf(this.target)) {
      if (cell !== this && key.startsWith('property') && cell.isIntact) {
        others.push(cell as PropertyCell);
      }
    }
    change();
    for (const cell of others) cell.reread();
  }
}
