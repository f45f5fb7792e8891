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

export function drop(scope: Scope, sheet: CSSStyleSheet): void {
  const sheets = scope.adoptedStyleSheets;
  const at = sheets?.indexOf(sheet) ?? -1;
  if (at >= 0) sheets!.splice(at, 1);
}
