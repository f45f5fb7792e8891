/**
 * An attribute as a place, for `attrs`, `defaults` and `aria`.
 */
import type { Place, PlacedPart } from '../../values/place.js';
import { shared } from '../../support/shared.js';
import { valuePart } from '../../values/value-part.js';
import { simplePlace } from '../../values/simple-place.js';

/** A value that shows only while the page has not set the attribute. */
export interface Default {
  readonly text: string | null;
}

/** How often we have written each attribute that a default observes. See `default-binding.ts`. */
export const ownWrites = /* @__PURE__ */ shared(
  'writes',
  () => new WeakMap<Element, Record<string, number>>(),
);

// This is an XML name. Some engines accept more in `setAttribute`, but all accept these.
const NAME = /^[a-z_:\xc0-\uffff][\w:.\xb7-\uffff-]*$/i;

const NAMESPACES: Record<string, string> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (name[0] === 'x') setPrefixed(element, name, text);
  else element.setAttribute(name, text);
}

/** Follows the HTML parser's "adjust foreign attributes", which applies only to SVG and MathML. */
function setPrefixed(element: Element, name: string, text: string): void {
  const prefix = /^(xlink(?=:)|xml(?=:)|xmlns(?=:|$))/.exec(name)?.[0];
  if (prefix && !element.hasAttribute(name) && !element.namespaceURI?.endsWith('xhtml')) {
    element.setAttributeNS(NAMESPACES[prefix]!, name, text);
  } else element.setAttribute(name, text);
}

export function attributePlace(name: string): Place {
  if (!NAME.test(name)) {
    throw new TypeError(`Bad attribute name "${name}": use letters, digits and dashes.`);
  }
  const key = `attribute ${name.toLowerCase()}`;
  return simplePlace({
    key,
    empty: null,
    read: (element) => element.getAttribute(name),
    write(element, text: string | null) {
      const counts = ownWrites().get(element);
      if (counts && key in counts) counts[key]!++;
      setAttribute(element, name, text);
    },
    // An `attributeFilter` is case-sensitive, and never matches an attribute in a namespace.
    mutationsOn: () => (/[:A-Z]/.test(name) ? { attributes: true } : { attributeFilter: [name] }),
    defaultOf: (value) => (value as Partial<Default> | null)?.text,
  });
}

export function attributePart<Given>(
  name: string,
  given: Given | ((element: never) => Given),
  convert: (given: Given) => string | null | Default,
): PlacedPart {
  // Other parts reach these under other keys: `classes`, `style`, or the name in lower case.
  const mayOverlap = /^(class|style)$|[A-Z]/.test(name);
  return { ...valuePart(given, attributePlace(name), convert), attribute: name, mayOverlap };
}
