import { adopt, createSheet, drop } from '../dom/adopted-sheets.js';

/** The custom properties that are registered in a document, which `transition: all` may not cover. */
export function registeredProperties(document: Document): string[] {
  const probe = document.head ?? document.documentElement;
  const computed = document.defaultView!.getComputedStyle(probe);
  const names = Array.from(computed).filter((name) => name.startsWith('--'));
  if (!names.length) return names;

  // There is no list of them, but only they have a value when they are set to `initial`.
  const resets = names.map((name) => `${CSS.escape(name)}:initial!important`);
  const sheet = createSheet(document, `head{${resets.join(';')}}`)!;
  adopt(document, sheet);
  const registered = names.filter((name) => computed.getPropertyValue(name));
  drop(document, sheet);
  return registered.map((name) => CSS.escape(name));
}
