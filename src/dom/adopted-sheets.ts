/**
 * Creates, adopts and drops constructed stylesheets. Each function does nothing in a DOM that lacks
 * `adoptedStyleSheets`, and none disturbs the sheets that others have adopted.
 */

type Scope = Partial<DocumentOrShadowRoot>;

/** Creates a sheet in the document's own window, since no other document may adopt it. */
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

export function drop(scope: Scope, sheet: CSSStyleSheet): void {
  const sheets = scope.adoptedStyleSheets;
  const at = sheets?.indexOf(sheet) ?? -1;
  if (at >= 0) sheets!.splice(at, 1);
}
