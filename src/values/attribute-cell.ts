import { differences, type Editor, type Value } from './value.js';
import { SimpleCell } from './simple-cell.js';

/** The text of an attribute for while the page gives none. */
export interface Default {
  readonly text: string | null;
}

const isDefault = (value: unknown): value is Default => Object(value) === value;

// An XML name: some engines take more, but all of them take this.
const NAME = /^[a-z_:\xc0-\uffff][\w:.\xb7-\uffff-]*$/i;

const NAMESPACES: Record<string, string> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

export class AttributeCell extends SimpleCell<Element> {
  /** How often it has changed the attribute. */
  writes = 0;

  protected read(): string | null {
    return this.target.getAttribute(this.name);
  }

  protected write(text: string | null): unknown {
    const { target, name } = this;
    if (text === this.read()) return text;
    this.writes++;
    setAttribute(target, name, text);
    return text;
  }

  protected override resolve(value: string | null | Default): unknown {
    return isDefault(value) ? (this.saved ?? value.text) : value;
  }
}

function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (name[0] === 'x') setPrefixed(element, name, text);
  else element.setAttribute(name, text);
}

/** As the parser does, which gives a prefix its namespace only outside HTML. */
function setPrefixed(element: Element, name: string, text: string): void {
  const prefix = /^(xlink(?=:)|xml(?=:)|xmlns(?=:|$))/.exec(name)?.[0];
  if (prefix && !element.hasAttribute(name) && !element.namespaceURI?.endsWith('xhtml')) {
    element.setAttributeNS(NAMESPACES[prefix]!, name, text);
  } else element.setAttribute(name, text);
}

const createCell = (element: Element, name: string): AttributeCell =>
  new AttributeCell(element, name);

const editor: Editor = (from, to) =>
  differences<string | null>(from, to).map(([name, before = null, after = null]) => ({
    check: (element) => element.getAttribute(name) === before,
    apply: (element) => before !== after && setAttribute(element, name, after),
  }));

export function attributeValue(name: string, value: string | null | Default): Value<Element> {
  if (!NAME.test(name)) {
    throw new TypeError(`Bad attribute name "${name}": use letters, digits and dashes.`);
  }
  const lowerCase = name.toLowerCase();
  // Edits could not tell that two names, or an attribute and a class, are one place.
  const isAlone = name === lowerCase && name !== 'class' && name !== 'style' && !isDefault(value);
  return {
    key: `attribute ${lowerCase}`,
    name,
    value,
    createCell,
    editor: isAlone ? editor : undefined,
  };
}
