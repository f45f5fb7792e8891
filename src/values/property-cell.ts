import { awaitsUpgrade } from '../dom/element.js';
import { reflects } from '../dom/reflection.js';
import { cellsOf } from './cell.js';
import { SimpleCell } from './simple-cell.js';

export type Target = Record<string, unknown> & Partial<Element>;

const attributesOf = (target: Target): Map<string, string> =>
  new Map(target.getAttributeNames?.().map((name) => [name, target.getAttribute!(name)!]));

/**
 * A property, with the attributes that setting it changes. Assigning the old value alone would
 * leave `title=""` behind, or make a relative `href` absolute.
 */
export class PropertyCell extends SimpleCell<Target> {
  /** What those attributes said before. */
  #attributes = new Map<string, string | null>();
  /** Where the saved value came from. Only a value can be assigned again. */
  #origin: 'value' | 'nothing' | 'no class yet' | 'clone' = 'value';
  /** The attributes of an element that had no class yet. */
  #markup?: Map<string, string>;
  #restored = false;

  /** Another property, such as `max`, may have stood in the way of the saved value. */
  restoreAgain(): void {
    if (this.#restored && this.#origin === 'value') this.restore();
    this.#restored = false;
  }

  protected read(): unknown {
    return this.target[this.name];
  }

  protected write(value: unknown): unknown {
    const before = attributesOf(this.target);
    this.#keepingOthersIntact(() => (this.target[this.name] = value));
    const after = attributesOf(this.target);
    for (const name of [...before.keys(), ...after.keys()]) {
      const text = before.get(name) ?? null;
      // `state` follows from the state, which is not this property's to take back.
      if (name === 'state' || this.#attributes.has(name)) continue;
      if (text !== (after.get(name) ?? null)) this.#attributes.set(name, text);
    }
    return this.read();
  }

  protected override saveCurrent(): unknown {
    const { target, name } = this;
    this.#attributes.clear();
    if (name in target) this.#origin = 'value';
    else this.#origin = awaitsUpgrade(target as Element) ? 'no class yet' : 'nothing';
    if (this.#origin === 'no class yet') (this.#markup = attributesOf(target)).delete('style');
    return super.saveCurrent();
  }

  // A clone copies attributes, and no property.
  protected override saveEmpty(): boolean {
    const attribute = this.target.getAttributeNames?.().find((name) => reflects(name, this.name));
    if (!attribute) return false;
    this.#attributes.set(attribute, null);
    this.#origin = 'clone';
    return true;
  }

  protected override restore(): void {
    const { target, name } = this;
    this.#restored = true;
    this.#keepingOthersIntact(() => {
      if (this.#origin === 'no class yet' && !awaitsUpgrade(target as Element)) this.#upgraded();
      this.#restoreAttributes();
      if (this.#origin === 'clone') return;
      if (this.#origin !== 'value') delete target[name];
      else if (!this.readsAs(this.saved)) {
        target[name] = this.saved;
        this.#restoreAttributes();
      }
    });
  }

  /** The class has taken up our value. A fresh element shows what it would have had otherwise. */
  #upgraded(): void {
    const { target, name } = this;
    const fresh = target.ownerDocument!.createElement(target.localName!);
    for (const [attribute, text] of this.#markup ?? []) fresh.setAttribute(attribute, text);
    if (!(name in fresh)) return;
    if (!Object.hasOwn(fresh, name)) delete target[name];
    this.saved = Reflect.get(fresh, name);
    this.#origin = 'value';
  }

  #restoreAttributes(): void {
    const target = this.target as Element;
    for (const [name, text] of this.#attributes) {
      if (text === null) target.removeAttribute(name);
      else if (text !== target.getAttribute(name)) target.setAttribute(name, text);
    }
  }

  /** One setter may change what another property reads as, which is no stranger's write. */
  #keepingOthersIntact(change: () => void): void {
    const isData = Object.getOwnPropertyDescriptor(this.target, this.name)?.writable;
    const others = (isData ? [] : [...cellsOf(this.target)])
      .filter(([key, cell]) => key.startsWith('property') && cell !== this && cell.isIntact)
      .map(([, cell]) => cell as PropertyCell);
    change();
    for (const cell of others) cell.reread();
  }
}
