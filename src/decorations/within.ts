import type { Decorations } from '../decorator/part.js';
import { partsOf } from '../decorator/parts-of.js';
import { DISCONNECTED } from '../decorator/phase.js';
import { Query } from '../dom/query.js';
import { decorateMarkup } from '../values/clones.js';
import { builtIn, type BuiltIn } from './decoration.js';
import { Matches } from './matches.js';

/** Decorates each element of a tag name, now or later, which is typed by that name. */
export function within<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `::slotted(${Tag})`,
  ...decorations: Decorations<HTMLElementTagNameMap[NoInfer<Tag>]>
): BuiltIn<Element>;
/**
 * Decorates each match of `selector`, now or later, in the target's shadow root, or among its
 * descendants if it has none. `::slotted()` reaches slotted children.
 */
export function within<T extends Element = HTMLElement>(
  selector: string,
  ...decorations: Decorations<T>
): BuiltIn<Element>;
export function within(selector: string, ...decorations: Decorations<never>): BuiltIn<Element> {
  const query = new Query(selector);
  const parts = partsOf(decorations);
  // A user's function can reach the host from any match.
  const writes = parts.some(
    (part) => part.writes && (part.kind === 'function' || part.runsEveryUpdate),
  );
  const isDynamic = parts.some((part) => part.isDynamic);
  const part = {
    kind: 'value',
    phase: DISCONNECTED,
    lasts: true,
    runsEveryUpdate: true,
    writes,
    isDynamic,
    decorateMarkup,
  } as const;
  return builtIn([Object.assign({ Job: Matches, query, parts }, part)]);
}
