/**
 * A theme is a registry of its own, whose rules are merged into those of a class. It never replaces
 * a rule of the class, so removing it always restores the class's styles.
 */
import { warn } from '../../support/report.js';
import { getOrCreate, shared } from '../../support/shared.js';
import type { Condition } from '../state/condition.js';
import type { OptionSet } from '../state/option-set.js';
import type { Decorations, Part } from './part.js';
import { partsOf } from './parts-of.js';
import { Registry, registryOf, type Rule } from './registry.js';

/** Decorations that a page adds to a class that it did not write. */
export interface Theme<T, Flag extends string = string> {
  /**
   * Adds a rule: the decorations apply while `condition` matches. It replaces any rule that this
   * theme had for the same condition.
   */
  prepare<Text extends string = never>(
    condition: Condition<Flag, Text>,
    ...decorations: Decorations<T>
  ): this;
  /** Removes this theme's rule for `condition`, and reverts its decorations. */
  unprepare<Text extends string = never>(condition: Condition<Flag, Text>): this;
  /** Removes the whole theme permanently. */
  remove(): void;
}

/**
 * The themes of each class, in order. The key is a theme's name, or its registry if it has none.
 */
const themes = /* @__PURE__ */ shared(
  'themes',
  () => new WeakMap<Registry, Map<unknown, Registry>>(),
);

/**
 * A theme's rule goes just after the class's rule for the same condition, so that it beats that one
 * and no later one. If the class has no such rule, it goes by specificity.
 */
function arrange(ofClass: Rule[], layers: Iterable<Registry>): Rule[] {
  const conditions = new Set(ofClass.map(({ key }) => key));
  const rules = [...ofClass];
  for (const layer of layers) {
    for (const rule of layer.ownRules) {
      const goesBefore = conditions.has(rule.key)
        ? (other: Rule) => other.key === rule.key
        : (other: Rule) => other.specificity <= rule.specificity;
      rules.splice(rules.findLastIndex(goesBefore) + 1, 0, rule);
    }
  }
  return rules;
}

/**
 * Adds rules to a class that you did not write, without replacing any of its own. An earlier theme
 * with the same `name` is removed.
 *
 * @example
 * ```ts
 * import { Decorable, style, theme } from 'decorable';
 *
 * class Tag extends Decorable(HTMLElement) {}
 * const night = theme(Tag, 'night').prepare('selected', style({ background: 'navy' }));
 * night.remove();
 * ```
 */
export function theme<T, Flag extends string>(
  type: (abstract new (...args: never) => T) & { readonly State: OptionSet<Flag> },
  name?: string,
): Theme<T, Flag>;
export function theme(type: { name: string; prototype: object }, name?: string): Theme<never> {
  const registry = type?.prototype && registryOf(type);
  if (!registry) {
    throw new TypeError('theme() takes a class that extends Decorable(…), of this release.');
  }
  const layer = new Registry(registry.schema, undefined, { name: name || 'theme' });
  const layers = getOrCreate(themes(), registry, () => new Map());
  const key = name || layer;
  const replaces = layers.delete(key);
  layers.set(key, layer);
  registry.addThemes = (rules) => arrange(rules, layers.values());
  if (replaces) registry.notifyChanged();

  const isInUse = (): boolean => layers.get(key) === layer;
  const set = (condition: unknown, parts?: Part[]): Theme<never> => {
    layer.set(condition, parts);
    if (isInUse()) registry.notifyChanged();
    else warn(type.prototype, `"${layer.origin!.name}" has been removed: call theme() again.`);
    return self;
  };
  const self: Theme<never> = {
    prepare: (condition, ...decorations) => set(condition, partsOf(decorations)),
    unprepare: (condition) => set(condition),
    remove() {
      if (isInUse() && layers.delete(key)) registry.notifyChanged();
    },
  };
  return self;
}
