import { isContained, outline, withoutLiterals } from './text.js';

/** Splits `text` at each `separator` that `map`, a blanked copy of it, still shows. */
function split(text: string, map: string, separator: string): string[] {
  let end = -1;
  return map.split(separator).map(({ length }) => text.slice(end + 1, (end += length + 1)));
}

/** Rewrites a leading `:host` as `&`, and `:host(.a)` as `&.a`. */
function hostAsAmpersand(selector: string): string {
  const end = /^:host(?![a-z-])_*/.exec(outline(selector))?.[0].length;
  return end ? `&${selector.slice(':host('.length, end - 1)}${selector.slice(end)}` : selector;
}

/** Joins a nested selector list to its parents. In the result, a leading `&` is the host. */
export function nest(parents: readonly string[], list: string): string[] {
  return split(list, outline(list), ',').flatMap((written) => {
    const selector = written.trim();
    const parts = split(selector, withoutLiterals(selector), '&');
    return parents
      .map((parent) => {
        if (parts.length > 1) return parts.join(parent);
        return parent === '&' || !selector ? selector : `${parent} ${selector}`;
      })
      .map(hostAsAmpersand);
  });
}

/** A flat selector that matches only while the host matches `gate`. */
export function gated(selector: string, gate: string): string {
  if (selector[0] !== '&') return `:host(${gate}) ${selector}`;
  // The host is featureless: what tests it goes inside :host(), and its pseudo-elements after.
  const end = outline(selector).search(/[\s>+~]|::|:(before|after|first-l(ine|etter))|$/i);
  return `:host(${gate}${selector.slice(1, end)})${selector.slice(end)}`;
}

/** Whether a selector is sound, as far as this engine can tell. */
export function isSelector(selector: string, guarded: boolean): boolean {
  if (!selector || !isContained(selector) || withoutLiterals(selector).includes('&', 1)) {
    return false;
  }
  // A vendor's selector, or one under @supports, may be meant for another engine.
  if (guarded || selector.includes(':-')) return true;
  return globalThis.CSS?.supports?.(`selector(${gated(selector, ':not(#_)')})`) ?? true;
}
