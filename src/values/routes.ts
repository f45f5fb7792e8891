import type { Rule } from '../decorator/part.js';
import { ensure } from '../support/shared.js';
import { holds } from '../state/condition.js';
import type { Edit, Editor, HeldValues, Value, Winners } from './value.js';

export interface Route {
  readonly edits: readonly Edit[];
  readonly changesListeners: boolean;
}

// With 31 flags there are far more pairs of states than anyone could keep.
const MAX_ROUTES = 512;

const NONE: Winners = new Map();

/** What to do between any two states of one list of rules, worked out once. */
export class Routes {
  readonly rules: readonly Rule[];
  /** The functions that touch no value. */
  readonly listeners: readonly Rule[];
  readonly #known = new Map<number | undefined, Map<number, Route | null>>();
  #count = 0;

  constructor(rules: readonly Rule[]) {
    this.rules = rules;
    this.listeners = rules.filter(({ part }) => part.kind === 'function' && !part.writes);
  }

  /** `null` if something holds that edits cannot do. */
  between(from: number | undefined, to: number, sample: Element): Route | null {
    let route = this.#known.get(from)?.get(to);
    if (route !== undefined) return route;
    if (this.#count++ === MAX_ROUTES) {
      this.#known.clear();
      this.#count = 0;
    }
    route = this.#workOut(from, to, sample);
    ensure(this.#known, from, () => new Map()).set(to, route);
    return route;
  }

  #workOut(from: number | undefined, to: number, sample: Element): Route | null {
    const before = from === undefined ? new Map<Editor, Winners>() : this.#winners(from, sample);
    const after = this.#winners(to, sample);
    if (!before || !after) return null;

    const edits: Edit[] = [];
    for (const editor of new Set([...before.keys(), ...after.keys()])) {
      const ofKind = editor(before.get(editor) ?? NONE, after.get(editor) ?? NONE);
      if (!ofKind) return null;
      edits.push(...ofKind);
    }
    const changesListeners = this.listeners.some(
      ({ test }) => (from !== undefined && holds(test, from)) !== holds(test, to),
    );
    return { edits, changesListeners };
  }

  #winners(state: number, sample: Element): Map<Editor, Winners> | undefined {
    const byEditor = new Map<Editor, Map<string, Value<Element>>>();
    for (const { test, part } of this.rules) {
      if (!holds(test, state) || (part.kind === 'function' && !part.writes)) continue;
      if (part.kind !== 'values' || !part.createShortcut) return;
      for (const value of (part as HeldValues<Element>).valuesOf(sample)) {
        if (!value.editor) return;
        ensure(byEditor, value.editor, () => new Map()).set(value.name, value);
      }
    }
    return byEditor;
  }
}
