import { matches, parseCondition, specificity, type Matcher } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { shared } from '../support/shared.js';
import { WeakList } from '../support/weak-list.js';
import type { Css, CssPart, Part, Registered } from './part.js';
import type { Phase } from './phase.js';

/** The decorations of one condition. */
export interface Rule {
  /** As it was written. */
  readonly condition: unknown;
  readonly matcher: Matcher;
  /** The same for every spelling of the condition. */
  readonly key: string;
  readonly specificity: number;
  /** The class or theme that registered it. None for an instance. */
  readonly origin: { readonly name: string } | undefined;
  readonly parts: readonly Registered[];
  /** The flags that it turns on. */
  readonly implies: readonly number[];
}

interface Instance {
  rulesChanged(added?: Rule): void;
}

const MAX_CACHED_STATES = 512;

/** One layer of the cascade: the decorations of a class, an instance or a theme. */
export class Registry {
  readonly schema: Schema;
  readonly parent: Registry | undefined;
  readonly origin: Rule['origin'];
  /** Its own rules, by specificity and then in order of registration. */
  readonly ownRules: Rule[] = [];
  /** Places the rules of themes among the others. */
  addThemes?: (rules: Rule[]) => Rule[];
  readonly #rulesByKey = new Map<string, Rule>();
  #instances?: WeakList<Instance>;
  #inherited?: readonly Rule[];
  #rules?: readonly Rule[];
  // What follows from the rules.
  #implying: readonly Rule[] = [];
  #parts: Registered[] = [];
  #css?: Css;
  readonly #holding = new Map<number, readonly Part[]>();

  constructor(schema: Schema, parent?: Registry, origin?: Rule['origin']) {
    this.schema = schema;
    this.parent = parent;
    this.origin = origin;
  }

  /** Its rules and all that it inherits, in cascade order. It is a new list after any change. */
  get rules(): readonly Rule[] {
    const inherited = this.parent?.rules;
    if (this.#rules && inherited === this.#inherited) return this.#rules;
    const all = (inherited ?? []).concat(this.ownRules);
    const rules = this.addThemes?.(all) ?? all;
    this.#inherited = inherited;
    this.#implying = rules.filter(({ implies }) => implies.length);
    this.#parts = rules.flatMap(({ parts }) => parts);
    this.#css = undefined;
    this.#holding.clear();
    return (this.#rules = rules);
  }

  /** The rules that turn flags on. */
  get implying(): readonly Rule[] {
    return this.rules && this.#implying;
  }

  /** The parts of all its rules, in cascade order. */
  get parts(): readonly Registered[] {
    return this.rules && this.#parts;
  }

  get css(): Css {
    const { parts, origin, parent } = this;
    if (this.#css) return this.#css;
    const css = parts.filter(({ kind }) => kind === 'css') as Registered<CssPart>[];
    const ofClass = origin ? css : (parent?.css.classParts ?? []);
    const sharedBy = origin ?? parent?.origin ?? this;
    return (this.#css = {
      schema: this.schema,
      sharedBy,
      classParts: ofClass,
      instanceParts: css.slice(ofClass.length),
    });
  }

  /** The values and functions that hold. It is the same list each time, so that plans can be kept. */
  activeParts(state: number, phase: Phase): readonly Part[] {
    const all = this.parts;
    const key = state * 8 + phase;
    let parts = this.#holding.get(key);
    if (parts) return parts;
    if (this.#holding.size > MAX_CACHED_STATES) this.#holding.clear();
    parts = all.filter(
      (part) =>
        part.kind !== 'css' && !part.bitsIn && part.phase <= phase && matches(part.matcher, state),
    );
    this.#holding.set(key, parts);
    return parts;
  }

  /** Adds or replaces the rule for a condition, or without `parts` removes it. Gives it if it is new. */
  set(condition: unknown, parts?: readonly Part[]): Rule | undefined {
    const { ownRules: own, schema } = this;
    const matcher = parseCondition(schema, condition);
    const key = Object.values(matcher).join();
    const rule = parts && {
      condition,
      matcher,
      key,
      specificity: specificity(matcher),
      origin: this.origin,
      parts: parts.map((part) => ({ ...part, matcher })),
      implies: parts.flatMap((part) => part.bitsIn?.(schema) ?? []),
    };
    const earlier = this.#rulesByKey.get(key);
    if (!earlier && !rule) return;

    const at = earlier
      ? own.indexOf(earlier)
      : own.findLastIndex((other) => other.specificity <= rule!.specificity) + 1;
    own.splice(at, earlier ? 1 : 0, ...(rule ? [rule] : []));
    if (rule) this.#rulesByKey.set(key, rule);
    else this.#rulesByKey.delete(key);
    const added = earlier ? undefined : rule;
    this.notifyChanged(added);
    return added;
  }

  /** Brings the instances of this class and its subclasses up to date. `added` is all that is new, if given. */
  notifyChanged(added?: Rule): void {
    this.#rules = undefined;
    this.#instances?.forEach((instance) => instance.rulesChanged(added));
  }

  /** Lets later changes, here or in a base, reach an instance. */
  track(instance: WeakRef<Instance>): void {
    if (this.origin) (this.#instances ??= new WeakList()).add(instance);
    this.parent?.track(instance);
  }
}

export const registries = shared('registries', () => new WeakMap<object, Registry>());

/** The registry of a class, if it or one of its bases is decorable. */
export function registryOf(type: { name: string } | null): Registry | undefined {
  if (!type) return;
  if (!registries().has(type)) {
    const parent = registryOf(Object.getPrototypeOf(type) as typeof type);
    if (parent) registries().set(type, new Registry(parent.schema, parent, type));
  }
  return registries().get(type);
}
