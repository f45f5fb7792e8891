import { sameItems } from '../support/shared.js';
import { SimpleCell } from './simple-cell.js';

/** A property that replaces an element's children, and its value. */
export type Content = readonly [property: string, value: unknown];

const CONTENT_PROPERTIES =
  /^(\S+ (textContent|innerText|innerHTML)|(a|option|script|title) text|(textarea|output) defaultValue|output value)$/;

export const replacesContent = (target: Partial<Element>, property: string): boolean =>
  !!target.localName && CONTENT_PROPERTIES.test(`${target.localName} ${property}`);

/** The children of an element. The very nodes come back, with their listeners and bindings. */
export class ContentCell extends SimpleCell<Element> {
  /** They wait as siblings, so that a renderer can go on updating them. */
  #savedChildren?: DocumentFragment;

  protected read(): unknown[] {
    return [...this.#parent.childNodes].flatMap((node) => [node, node.nodeValue]);
  }

  protected write([property, value]: Content): unknown {
    if (!this.#savedChildren) {
      this.#savedChildren = this.target.ownerDocument.createDocumentFragment();
      while (this.#parent.firstChild) this.#savedChildren.append(this.#parent.firstChild);
    }
    try {
      Object.assign(this.target, { [property]: value });
    } catch (error) {
      this.restore();
      throw error;
    }
    return this.read();
  }

  protected override readsAs(reading: unknown[]): boolean {
    return sameItems(this.read(), reading);
  }

  protected override saveCurrent(): unknown {
    this.#savedChildren = undefined;
    return this.read();
  }

  protected override restore(): void {
    if (this.#savedChildren) this.#parent.replaceChildren(this.#savedChildren);
    this.#savedChildren = undefined;
  }

  get #parent(): ParentNode {
    const { target } = this;
    return target.localName === 'template' ? (target as HTMLTemplateElement).content : target;
  }
}
