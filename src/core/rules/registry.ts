/**
 * A registry holds the rules of one class, instance or theme, and inherits those of its parent. It
 * answers which parts apply in a state. For one state that is always the same array, until a rule
 * changes, so that plans can be cached by the identity of two arrays.
 */
import {
  describe,
  matches,
  parseCondition,
  specificity,
  whyNeverMatches,
  type Matcher,
} from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { warnOfClass } from '../../support/report.js';
import { getOrCreate, shared } from '../../support/shared.js';
import { WeakList } from '../../support/weak-list.js';
import { meets, type Lifecycle } from './lifecycle.js';
import {
  isValue,
  writesValues,
  type Css,
  type DecorateMarkup,
  type Part,
  type Registered,
} from './part.js';
import type { StateController } from './state-controller.js';

/** The decorations of one condition. */
export interface Rule {
  /** The condition as the user wrote it. */
  readonly condition: unknown;
  readonly matcher: Matcher;
  /** This is the same for every spelling of the condition. */
  readonly key: string;
  readonly specificity: number;
  /** The class or theme that registered it. A rule of an instance has none. */
  readonly origin: { readonly name: string } | undefined;
  readonly parts: readonly Registered[];
  /** The bits of each `flags()` among its parts. */
  readonly implies: readonly number[];
  /** Whether it can matter in a state that it does not match, as keyframes and `flags()` do. */
  readonly affectsEveryState: boolean;
}

/** A registry's rules with the inherited ones, and all that is derived from them. */
interface Cascade {
  readonly inherited: readonly Rule[] | undefined;
  readonly rules: readonly Rule[];
  readonly implying: readonly Rule[];
  readonly parts: readonly Registered[];
  readonly activeParts: Map<Lifecycle, Map<number, readonly Part[]>>;
  css?: Css;
}

/** With 31 flags there are too many states to keep a list for each. */
const MAX_CACHED_STATES = 512;

export class Registry {
  readonly schema: Schema;
  readonly parent: Registry | undefined;
  readonly origin: Rule['origin'];
  /** These are sorted by specificity, and then in order of registration. */
  readonly ownRules: Rule[] = [];
  /** If the class has themes, this puts their rules among the others. */
  addThemes?: (rules: Rule[]) => Rule[];
  readonly #rulesByKey = new Map<string, Rule>();
  #instances?: WeakList<StateController>;
  #cascade?: Cascade;

  constructor(schema: Schema, parent?: Registry, origin?: Rule['origin']) {
    this.schema = schema;
    this.parent = parent;
    this.origin = origin;
  }

  /** Its own and inherited rules, in cascade order. This is a new array after any change. */
  get rules(): readonly Rule[] {
    return this.#getCascade().rules;
  }

  /** The rules that turn flags on. */
  get implying(): readonly Rule[] {
    return this.#getCascade().implying;
  }

  /** The parts of all its rules, in cascade order. */
  get parts(): readonly Registered[] {
    return this.#getCascade().parts;
  }

  get css(): Css {
    const cascade = this.#getCascade();
    return (cascade.css ??= this.#collectCss(cascade.parts));
  }

  /** The code that recognizes a clone's values, if any part has values that a clone could copy. */
  get decorateMarkup(): DecorateMarkup | undefined {
    for (const part of this.parts) if (writesValues(part)) return part.decorateMarkup;
  }

  /** Adds the flags that its rules turn on. Those imply nothing further. */
  withImplied(inputs: number): number {
    let state = inputs;
    for (const { matcher, implies } of this.implying) {
      if (!matches(matcher, inputs)) continue;
      for (const bits of implies) state = this.schema.merge(state, bits);
    }
    return state;
  }

  /** The parts that a runner has to apply. CSS and `flags()` are not among them. */
  activeParts(state: number, lifecycle: Lifecycle): readonly Part[] {
    const cascade = this.#getCascade();
    const cached = cascade.activeParts.get(lifecycle)?.get(state);
    if (cached) return cached;

    const parts = cascade.parts.filter(
      (part) =>
        part.kind !== 'css' &&
        !(isValue(part) && part.bitsIn) &&
        meets(lifecycle, part.requires) &&
        matches(part.matcher, state),
    );
    const byState = getOrCreate(cascade.activeParts, lifecycle, () => new Map());
    if (byState.size > MAX_CACHED_STATES) byState.clear();
    byState.set(state, parts);
    return parts;
  }

  /**
   * Adds or replaces the rule for a condition, or removes it if there are no `parts`. Returns the
   * rule if the condition had none before.
   */
  set(condition: unknown, parts?: readonly Part[]): Rule | undefined {
    const { ownRules } = this;
    const matcher = parseCondition(this.schema, condition);
    const key = Object.values(matcher).join();
    const existing = this.#rulesByKey.get(key);
    if (!parts) {
      if (!existing) return;
      ownRules.splice(ownRules.indexOf(existing), 1);
      this.#rulesByKey.delete(key);
      this.notifyChanged();
      return;
    }

    this.#warnIfImpossible(matcher);
    const rule = this.#createRule(condition, matcher, key, parts);
    this.#rulesByKey.set(key, rule);
    if (existing) {
      ownRules[ownRules.indexOf(existing)] = rule;
      this.notifyChanged();
      return;
    }
    const index = ownRules.findLastIndex((other) => other.specificity <= rule.specificity) + 1;
    ownRules.splice(index, 0, rule);
    this.notifyChanged(rule);
    return rule;
  }

  /** Updates the instances of this class and its subclasses. `added` is the only change, if given. */
  notifyChanged(added?: Rule): void {
    this.#cascade = undefined;
    this.#instances?.forEach((instance) => instance.rulesChanged(added));
  }

  /** Lets later changes to this class or a base class reach an instance. */
  track(instance: WeakRef<StateController>): void {
    if (this.origin) (this.#instances ??= new WeakList()).add(instance);
    this.parent?.track(instance);
  }

  #warnIfImpossible(matcher: Matcher): void {
    const reason = whyNeverMatches(this.schema, matcher);
    if (!reason) return;
    const owner = this.origin ?? this.parent?.origin ?? Object;
    warnOfClass(
      owner,
      `The condition "${describe(this.schema, matcher)}" never matches: ${reason}`,
    );
  }

  #createRule(condition: unknown, matcher: Matcher, key: string, parts: readonly Part[]): Rule {
    const implies = parts.filter(isValue).flatMap((part) => part.bitsIn?.(this.schema) ?? []);
    return {
      condition,
      matcher,
      key,
      specificity: specificity(matcher),
      origin: this.origin,
      parts: parts.map((part) => ({ ...part, matcher })),
      implies,
      affectsEveryState:
        implies.length > 0 || parts.some((part) => part.kind === 'css' && part.hasDefinitions),
    };
  }

  /** A parent does not know its children, so each child checks whether the parent has changed. */
  #getCascade(): Cascade {
    const inherited = this.parent?.rules;
    if (this.#cascade && this.#cascade.inherited === inherited) return this.#cascade;
    const unthemed = (inherited ?? []).concat(this.ownRules);
    const rules = this.addThemes?.(unthemed) ?? unthemed;
    this.#cascade = {
      inherited,
      rules,
      implying: rules.filter(({ implies }) => implies.length),
      parts: rules.flatMap(({ parts }) => parts),
      activeParts: new Map(),
      css: undefined,
    };
    return this.#cascade;
  }

  #collectCss(parts: readonly Registered[]): Css {
    const { origin, parent } = this;
    const cssParts = parts.filter((part) => part.kind === 'css');
    const classParts = origin ? cssParts : (parent?.css.classParts ?? []);
    return {
      schema: this.schema,
      sharedBy: origin ?? parent?.origin ?? this,
      classParts,
      instanceParts: cssParts.slice(classParts.length),
      sheetsOf: cssParts[0]?.sheetsOf,
    };
  }
}

/** The registry of each decorable class. */
export const registries = shared('registries', () => new WeakMap<object, Registry>());

/** The registry of a class, if it or one of its bases is decorable. A subclass gets one on demand. */
export function registryOf(type: { name: string } | null): Registry | undefined {
  if (!type) return;
  if (!registries().has(type)) {
    const parent = registryOf(Object.getPrototypeOf(type) as typeof type);
    if (parent) registries().set(type, new Registry(parent.schema, parent, type));
  }
  return registries().get(type);
}
