import type { Position } from '../decorator/job.js';
import { subjectOf } from '../decorator/subject.js';
import { shared } from '../support/shared.js';

/** A value in a cell's stack. */
export interface Layer {
  readonly value: unknown;
  readonly position: Position;
  /** Counts up across all cells. */
  readonly order: number;
  /** Set when it is withdrawn: the layer that shows in its stead, or `null` for none. */
  fallback?: Layer | null;
}

/**
 * One job's hold on a layer. The way down the stack is kept here and not in the layer, so that
 * when an undo is dropped, all that its layer covers can be collected.
 */
export interface Claim {
  readonly cell: Cell;
  readonly layer: Layer;
  below: Layer | null;
  /** Whether its value has to be written, if it is on top. */
  due: boolean;
}

const cells = /* @__PURE__ */ shared('cells', () => new WeakMap<object, Map<string, Cell>>());
const claims = /* @__PURE__ */ shared('claims', () => ({ count: 0 }));

export const hasCells = (target: object): boolean => cells().has(target);

export function cellsOf(target: object): Map<string, Cell> {
  let own = cells().get(target);
  if (!own) {
    cells().set(target, (own = new Map()));
    // What its own class holds must be in the stacks before anything goes on top.
    subjectOf(target)?.shortcut?.leave();
  }
  return own;
}

/** Within a cascade the higher rank wins. Anywhere else, the latest does. */
export function outranks(a: Layer, b: Layer): boolean {
  const ranked = a.position.cascade === b.position.cascade && a.position.rank !== b.position.rank;
  return ranked ? a.position.rank > b.position.rank : a.order > b.order;
}

function standing(layer: Layer | null): Layer | null {
  while (layer && layer.fallback !== undefined) layer = layer.fallback;
  return layer;
}

/**
 * One place on one target, such as an attribute, with a stack of the values that decorations want
 * there. The top one shows. What someone else writes is theirs, and is never undone.
 */
export abstract class Cell {
  top: Layer | null = null;
  /** From the bottom up, the claims that a lower rank may still have to go under. */
  #ranked: Claim[] = [];

  /** Whether it holds what it was left with. */
  abstract get intact(): boolean;

  /**
   * Before a claim, saves what is there to come back to. If the target is a clone and has
   * `value` already, that counts as ours.
   */
  abstract save(value: unknown, cloned: boolean): void;

  /** Writes the top value, unless it is there already. */
  abstract show(): void;

  /** Takes it that the top value was written earlier. What differs from it is someone else's. */
  abstract assumeShown(): void;

  /** After claims are withdrawn, falls back to the next one or to what was saved. */
  abstract settle(): void;

  /** Saves what was written over the top value, unless an undo put back one of ours, and shows it. */
  abstract recover(afterUndo: boolean): void;

  /** Whether a claim from this position would go under another, and so change nothing. */
  outranks({ cascade, rank }: Position): boolean {
    return this.#prune().some(
      ({ layer: { position } }) => position.cascade === cascade && position.rank > rank,
    );
  }

  add(value: unknown, position: Position): Claim {
    const layer = { value, position, order: claims().count++ };
    const claim: Claim = { cell: this, layer, below: this.top, due: true };
    if (!this.top) {
      this.top = layer;
      this.#ranked = [claim];
      return claim;
    }
    const ranked = this.#prune();
    const at = ranked.findIndex((other) => outranks(other.layer, layer));
    const above = ranked[at];
    if (above) {
      claim.below = standing(above.below);
      above.below = layer;
    } else this.top = layer;

    // A function may make any number of claims. Only its first can have one put under it.
    const index = above ? at : ranked.length;
    if (ranked[index - 1]?.layer.position !== position) ranked.splice(index, 0, claim);
    return claim;
  }

  withdraw({ layer, below }: Claim): void {
    layer.fallback = standing(below);
    this.top = standing(this.top);
  }

  /** The values that a cascade wants here. */
  protected get wanted(): unknown[] {
    return this.#prune().map(({ layer }) => layer.value);
  }

  /** Once someone else has written here, what direct calls wrote earlier is not to come back. */
  protected forgetUnranked(): void {
    if (!this.top) return;
    this.top = null;
    for (const claim of this.#prune()) {
      claim.below = this.top;
      this.top = claim.layer;
    }
  }

  #prune(): Claim[] {
    return (this.#ranked = this.#ranked.filter(
      ({ layer }) => layer.position.rank >= 0 && layer.fallback === undefined,
    ));
  }
}
