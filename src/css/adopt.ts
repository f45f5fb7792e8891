import { warn } from '../report.js';
import { ensure } from '../shared.js';
import { rootOf } from '../stage/root.js';

type Scope = Partial<DocumentOrShadowRoot>;

/** A sheet can be adopted only in the document of the window that made it. */
export function createSheet(document: Document, css: string): CSSStyleSheet | undefined {
  if (!document.defaultView || !document.adoptedStyleSheets) return;
  const sheet = new document.defaultView.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

export function adopt(scope: Scope, sheet: CSSStyleSheet): void {
  const sheets = scope.adoptedStyleSheets;
  if (!sheets?.includes(sheet)) sheets?.push(sheet);
}

export function drop(scope: Scope, sheet: CSSStyleSheet | undefined): void {
  const sheets = scope.adoptedStyleSheets;
  if (sheets?.includes(sheet!)) scope.adoptedStyleSheets = sheets.filter((each) => each !== sheet);
}

/** Some CSS, parsed once for each document and shared by any number of shadow roots. */
export class SharedSheet {
  readonly #css: string;
  readonly #sheets = new WeakMap<Document, CSSStyleSheet | undefined>();
  readonly #unchecked = new Set<Element>();

  constructor(css: string) {
    this.#css = css;
  }

  attach(host: Element): void {
    this.#adopt(host);
    // The rest of a connectedCallback may still attach the root, or replace its sheets.
    if (!this.#unchecked.size) queueMicrotask(() => this.#check());
    this.#unchecked.add(host);
  }

  detach(host: Element): void {
    this.#unchecked.delete(host);
    drop(rootOf(host) ?? {}, this.#sheets.get(host.ownerDocument));
  }

  #adopt(host: Element): boolean {
    const root = rootOf(host);
    const document = host.ownerDocument;
    const sheet = root && ensure(this.#sheets, document, () => createSheet(document, this.#css));
    if (sheet) adopt(root, sheet);
    return !!root;
  }

  #check(): void {
    for (const host of this.#unchecked) {
      if (!this.#adopt(host) && host.isConnected && host.ownerDocument.readyState !== 'loading') {
        warn(host, 'sheet() needs a shadow root: attach one, or use style().');
      }
    }
    this.#unchecked.clear();
  }
}
