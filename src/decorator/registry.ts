import { shared } from '../support/shared.js';
import { parseCondition, specificity, type Test } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import { WeakList } from '../support/weak-list.js';
import type { CompiledCss, CssPart, Part, Rule } from './part.js';

/** Flags that a state turns on. */
export interface Implication {
  readonly test: Test;
  readonly bits: number;
}

/** The decorations of one condition, sorted by what is done with them. */
export interface Entry {
  /** As it was written. */
  readonly condition: unknown;
  readonly parts: readonly Part[];
  readonly test: Test;
  /** The same for every spelling of the condition. */
  readonly key: string;
  readonly specificity: number;
  /** The class or theme that registered it. None for an instance. */
  readonly origin: { readonly name: string } | undefined;
  readonly rules: Rule[];
  readonly css: Rule<CssPart>[];
  readonly implied: Implication[];
}

/** A registry with all that it inherits, in cascade order and ready to run. */
export interface Plan extends CompiledCss {
  readonly entries: readonly Entry[];
  /** Values and functions. */
  readonly rules: readonly Rule[];
  /** Those that hold before the first connection. */
  readonly early: readonly Rule[];
  readonly implied: readonly Implication[];
}

/** One layer of the cascade: the decorations of a class, an instance or a theme. */
export class Registry {
  readonly schema: Schema;
  readonly parent: Registry | undefined;
  readonly origin: Entry['origin'];
  /** Its own, by specificity and then in order of registration. */
  readonly entries: Entry[] = [];
  /** Places the entries of themes among the others. */
  arrange?: (entries: Entry[]) => Entry[];
  readonly #byKey = new Map<string, Entry>();
  #instances?: WeakList<{ replan(): void }>;
  #plan?: Plan;
  #inherited?: Plan;

  constructor(schema: Schema, parent?: Registry, origin?: Entry['origin']) {
    this.schema = schema;
    this.parent = parent;
    this.origin = origin;
  }

  get plan(): Plan {
    const inherited = this.parent?.plan;
    if (inherited !== this.#inherited) this.#plan = undefined;
    this.#inherited = inherited;
    return (this.#plan ??= this.#draft(inherited));
  }

  /** Adds or replaces the entry for a condition, or without `parts` removes it. */
  set(condition: unknown, parts?: readonly Part[]): void {
    const entry = this.#createEntry(condition, parts ?? []);
    const { entries } = this;
    const earlier = this.#byKey.get(entry.key);
    if (!earlier && !parts) return;

    const at = earlier
      ? entries.indexOf(earlier)
      : entries.findLastIndex((other) => other.specificity <= entry.specificity) + 1;
    entries.splice(at, earlier ? 1 : 0, ...(parts ? [entry] : []));
    if (parts) this.#byKey.set(entry.key, entry);
    else this.#byKey.delete(entry.key);
    this.changed();
  }

  /** Brings the instances of this class and its subclasses up to date. */
  changed(): void {
    this.#plan = undefined;
    this.#instances?.forEach((instance) => instance.replan());
  }

  /** Lets later changes, here or in a base, reach an instance. */
  track(instance: WeakRef<{ replan(): void }>): void {
    if (this.origin) (this.#instances ??= new WeakList()).add(instance);
    this.parent?.track(instance);
  }

  #createEntry(condition: unknown, parts: readonly Part[]): Entry {
    const test = parseCondition(this.schema, condition);
    const entry: Entry = {
      condition,
      parts,
      test,
      key: Object.values(test).join(),
      specificity: specificity(test),
      origin: this.origin,
      rules: [],
      css: [],
      implied: [],
    };
    for (const part of parts) {
      if (part.kind === 'css') entry.css.push({ test, part });
      else if (part.kind === 'function' || !part.bitsIn) entry.rules.push({ test, part });
      else entry.implied.push({ test, bits: part.bitsIn(this.schema) });
    }
    return entry;
  }

  #draft(inherited?: Plan): Plan {
    let entries = (inherited?.entries ?? []).concat(this.entries);
    entries = this.arrange?.(entries) ?? entries;

    const rules: Rule[] = [];
    const css: Rule<CssPart>[] = [];
    const implied: Implication[] = [];
    for (const entry of entries) {
      for (const rule of entry.rules) rules.push(rule);
      for (const rule of entry.css) css.push(rule);
      for (const implication of entry.implied) implied.push(implication);
    }
    const ofClass = this.origin ? css : (inherited?.ofClass ?? []);
    return {
      schema: this.schema,
      entries,
      rules,
      early: rules.filter(({ part }) => part.kind === 'values' && part.early),
      implied,
      sharedBy: this.origin ?? this.parent?.origin ?? this,
      ofClass,
      ofInstance: css.slice(ofClass.length),
    };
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
