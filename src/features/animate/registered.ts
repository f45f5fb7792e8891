import { adopt, createSheet, drop } from '../../dom/adopted-sheets.js';

/** Lists a document's registered custom properties, which `transition: all` may not cover. */
export function registeredProperties(document: Document): string[] {
  const probe = document.head ?? document.documentElement;
  const computed = document.defaultView!.getComputedStyle(probe);
  const names = Array.from(computed).filter((name) => name.startsWith('--'));
  if (!names.length) return names;

  // No API lists them, but only a registered property still has a value when it is `initial`.
  const resets = names.map((name) => `${CSS.escape(name)}:initial!important`);
  const sheet = createSheet(document, `head{${resets.join(';')}}`)!;
  adopt(document, sheet);
  const registered = names.filter((name) => computed.getPropertyValue(name));
  drop(document, sheet);
  return registered.map((name) => CSS.escape(name));
}
