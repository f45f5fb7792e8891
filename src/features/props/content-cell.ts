/**
 * The cell for an element's children, which properties such as `textContent` and `innerHTML`
 * replace. It restores the original nodes and not copies, so they keep their listeners and a
 * renderer's bindings.
 */
import { sameItems } from '../../support/shared.js';
import { SimpleCell } from '../../values/simple-cell.js';

/** A property that replaces an element's children, and its value. */
export type Content = readonly [property: string, value: unknown];

/** The properties that replace the children, and the tag names on which they do. */
const CONTENT_PROPERTIES = new Map([
  ['textContent', /./],
  ['innerText', /./],
  ['innerHTML', /./],
  ['text', /^(a|option|script|title)$/],
  ['defaultValue', /^(textarea|output)$/],
  ['value', /^output$/],
]);

export const replacesContent = ({ localName }: Partial<Element>, property: string): boolean =>
  !!localName && !!CONTENT_PROPERTIES.get(property)?.test(localName);

/** All such properties of one element share this cell, since each overwrites the others. */
export class ContentCell extends SimpleCell<Element> {
  /** The original children. A fragment keeps them siblings, so a renderer can still update them. */
  #savedChildren?: DocumentFragment;

  /** Includes the text of each node, so that a change to a text node counts as a foreign write. */
  protected read(): unknown[] {
    return [...this.#parent().childNodes].flatMap((node) => [node, node.nodeValue]);
  }

  protected write([property, value]: Content): unknown {
    if (!this.#savedChildren) {
      this.#savedChildren = this.target.ownerDocument.createDocumentFragment();
      const parent = this.#parent();
      while (parent.firstChild) this.#savedChildren.append(parent.firstChild);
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
    if (this.#savedChildren) this.#parent().replaceChildren(this.#savedChildren);
    this.#savedChildren = undefined;
  }

  #parent(): ParentNode {
    const { target } = this;
    return target.localName === 'template' ? (target as HTMLTemplateElement).content : target;
  }
}
