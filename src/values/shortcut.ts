import type { Fallback, Rule, Shortcut } from '../decorator/part.js';
import { report } from '../support/report.js';
import { hasCells } from './cell.js';
import { Routes } from './routes.js';
import type { Edit } from './value.js';

const routesByRules = new WeakMap<readonly Rule[], Routes>();

/**
 * Holds an element's values with no job and no cell, by edits that its whole class shares. That
 * works while nobody else has had a value in any of their places: there is then nothing to save.
 * At the first sign of anyone else, the runner takes over for good.
 */
class Edits implements Shortcut {
  readonly #target: Element;
  readonly #runner: () => Fallback;
  #routes: Routes;
  /** Whose values are in place. None before the first update. */
  #state?: number;
  #connected = false;
  #left = false;
  /** Those of the latest update, which a callback may interrupt. */
  #edits: readonly Edit[] = [];
  #next = 0;

  constructor(target: Element, rules: readonly Rule[], runner: () => Fallback) {
    this.#target = target;
    this.#runner = runner;
    this.#routes = routesOf(rules);
  }

  update(rules: readonly Rule[], state: number, connected: boolean): boolean {
    if (this.#left) return false;
    if (rules !== this.#routes.rules && isSame(rules, this.#routes.rules)) {
      this.#routes = routesOf(rules);
    }
    const routes = this.#routes;
    const route = rules === routes.rules && routes.between(this.#state, state, this.#target);
    if (!route || !this.#findsAsExpected(route.edits)) {
      this.leave();
      return false;
    }
    if (route.changesListeners || (connected !== this.#connected && routes.listeners.length)) {
      this.#runner().updateListeners(routes.listeners, state, connected);
    }
    this.#state = state;
    this.#connected = connected;
    this.#edits = route.edits;
    this.#next = 0;
    this.#finishEdits();
    return true;
  }

  leave(): void {
    if (this.#left) return;
    this.#left = true;
    this.#finishEdits();
    if (this.#state === undefined) return;
    this.#runner().resume(this.#routes.rules, this.#state, this.#connected);
  }

  #findsAsExpected(edits: readonly Edit[]): boolean {
    for (const edit of edits) if (!edit.check(this.#target)) return false;
    return true;
  }

  #finishEdits(): void {
    while (this.#next < this.#edits.length) {
      try {
        this.#edits[this.#next++]!.apply(this.#target);
      } catch (error) {
        report(error);
      }
    }
  }
}

const isSame = (a: readonly Rule[], b: readonly Rule[]): boolean =>
  a.length === b.length && a.every((rule, index) => rule === b[index]);

function routesOf(rules: readonly Rule[]): Routes {
  let routes = routesByRules.get(rules);
  if (!routes) routesByRules.set(rules, (routes = new Routes(rules)));
  return routes;
}

export const createShortcut = (
  target: Element,
  rules: readonly Rule[],
  runner: () => Fallback,
): Shortcut | undefined => (hasCells(target) ? undefined : new Edits(target, rules, runner));
