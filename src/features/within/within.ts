import {
  hasUnknownWrites,
  isDynamic,
  type CompositePart,
  type Decorations,
  type Part,
} from '../../core/rules/part.js';
import { partsOf } from '../../core/rules/parts-of.js';
import { Query } from './query.js';
import { decorateMarkup } from '../../values/clones.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';
import { Matches } from './matches.js';

/**
 * Decorates each element with a tag name, now or later, in the target's shadow root. If there is no
 * root, it searches the descendants. The decorations are typed by the tag name.
 *
 * @example
 * ```ts
 * import { Decorable, props, within } from 'decorable';
 *
 * class Editor extends Decorable(HTMLElement) {}
 * Editor.prepare('disabled', within('textarea', props({ readOnly: true })));
 * ```
 */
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
  return builtIn([withinPart(new Query(selector), partsOf(decorations))]);
}

function withinPart(query: Query, parts: readonly Part[]): CompositePart {
  return {
    kind: 'composite',
    requires: 'first connection',
    isPersistent: true,
    runsEveryUpdate: true,
    // A user's function can reach the host from any match.
    hasUnknownWrites: parts.some(hasUnknownWrites),
    isDynamic: parts.some(isDynamic),
    needsSlots: query.hasSlotted,
    map: (transform) => withinPart(query, parts.map(transform)),
    createJob: (host: Element, owner) => new Matches(host, query, parts, owner),
    decorateMarkup,
  };
}
