import { stepsOf, type Fixture, type Rule } from '../stage/step.js';
import { parseCondition, specificity } from '../state/condition.js';
import type { Schema } from '../state/schema.js';

export interface Entry extends Rule {
  /** As it was written. */
  readonly condition: unknown;
  /** The class that registered it. None for an instance. */
  readonly owner: { readonly name: string } | undefined;
}

/** A registry with all that it inherits, ready to run. */
export interface Plan {
  /** Every entry, in cascade order. */
  readonly entries: readonly Entry[];
  /** The same for a host that CSS can test: what compiles, and what is left for script. */
  readonly fixtures: readonly Fixture[];
  readonly scripted: readonly Rule[];
}

const only = (rules: readonly Rule[], compiled: boolean): Rule[] =>
  rules
    .map(({ test, steps }) => ({
      test,
      steps: steps.filter((step) => !!step.compile === compiled),
    }))
    .filter(({ steps }) => steps.length);

/** One layer of the cascade: the decorations of a class or of an instance. */
export class Registry {
  readonly schema: Schema;
  readonly owner: Entry['owner'];
  readonly #parent: Registry | undefined;
  readonly #entries = new Map<string, Entry>();
  #plan?: Plan;
  #inherited?: Plan;

  constructor(schema: Schema, parent?: Registry, owner?: Entry['owner']) {
    this.schema = schema;
    this.#parent = parent;
    this.owner = owner;
  }

  /** Adds or replaces the entry for a condition, or without `decorations` removes it. */
  set(condition: unknown, decorations?: readonly unknown[]): void {
    const test = parseCondition(this.schema, condition);
    // All spellings of a condition share it.
    const key = Object.values(test).join();
    if (decorations) {
      this.#entries.set(key, { condition, test, steps: stepsOf(decorations), owner: this.owner });
    } else if (!this.#entries.delete(key)) {
      return;
    }
    this.#plan = undefined;
  }

  get plan(): Plan {
    const inherited = this.#parent?.plan;
    if (inherited !== this.#inherited) this.#plan = undefined;
    this.#inherited = inherited;
    return (this.#plan ??= this.#draft(inherited));
  }

  #draft(inherited?: Plan): Plan {
    const own = [...this.#entries.values()].sort(
      (a, b) => specificity(a.test) - specificity(b.test),
    );
    const entries = [...(inherited?.entries ?? []), ...own];
    only(entries, true)
      .flatMap(({ steps }) => steps)
      .forEach((step, index) => (step.place = index + 1));

    // The parent's fixtures are shared, unless added flags have changed what `exactly` means.
    const kept = this.#parent?.schema === this.schema ? inherited : undefined;
    const rules = only(kept ? own : entries, true);
    const fixture = rules[0]?.steps[0]?.compile?.(rules, this.schema) ?? [];
    return {
      entries,
      fixtures: (kept?.fixtures ?? []).concat(fixture),
      scripted: only(entries, false),
    };
  }
}
