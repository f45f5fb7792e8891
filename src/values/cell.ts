import type { CascadePosition } from '../decorator/job.js';
import { getOrCreate, shared } from '../support/shared.js';

/** A value in a cell's stack. */
export interface Claim {
  value: unknown;
  readonly position: CascadePosition;
  /** Counts up across all cells. */
  readonly sequence: number;
  /** Set when it is withdrawn: the claim that shows in its stead, or `null` for none. */
  fallback?: Claim | null;
}

/**
 * The way down the stack is kept by whoever can undo a claim, and not in the claim. So when an
 * undo is dropped, all that its claim covers can be collected.
 */
export interface ClaimOwner {
  ownClaim?: Claim;
  below: Claim | null;
}

const cells = /* @__PURE__ */ shared('cells', () => new WeakMap<object, Map<string, Cell>>());
const claims = /* @__PURE__ */ shared('claims', () => ({ count: 0 }));

export const cellsOf = (target: object): Map<string, Cell> =>
  getOrCreate(cells(), target, () => new Map());

export const hasCells = (target: object): boolean => !!cells().get(target)?.size;

/** Within a cascade the higher rank wins. Anywhere else, the latest does. */
export function outranks(a: Claim, b: Claim): boolean {
  const ranked = a.position.cascade === b.position.cascade && a.position.rank !== b.position.rank;
  return ranked ? a.position.rank > b.position.rank : a.sequence > b.sequence;
}

function standing(claim: Claim | null): Claim | null {
  while (claim && claim.fallback !== undefined) claim = claim.fallback;
  return claim;
}

/**
 * One place on one target, such as an attribute, with a stack of the values that decorations want
 * there. The top one shows. What someone else writes is theirs, and is never undone.
 */
export abstract class Cell {
  top: Claim | null = null;
  /** From the bottom up, the holders that a lower rank may still have to go under. */
  #ranked: ClaimOwner[] = [];

  /** Whether it holds what it was left with. */
  abstract get isIntact(): boolean;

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
  abstract fallBack(): void;

  /** Saves what was written over the top value, unless an undo put back one of ours, and shows it. */
  abstract recover(afterUndo: boolean): void;

  /** Whether a claim from this position would go under another, and so change nothing. */
  outranks({ cascade, rank }: CascadePosition): boolean {
    return this.#pruneRanked().some(
      ({ ownClaim: own }) => own!.position.cascade === cascade && own!.position.rank > rank,
    );
  }

  add(holder: ClaimOwner, value: unknown, position: CascadePosition): void {
    const claim = (holder.ownClaim = { value, position, sequence: claims().count++ });
    const ranked = this.#pruneRanked();
    const at = ranked.findIndex(({ ownClaim: own }) => outranks(own!, claim));
    const above = ranked[at];
    holder.below = above ? standing(above.below) : this.top;
    if (above) above.below = claim;
    else this.top = claim;

    // A function may make any number of claims. Only its first can have one put under it.
    const index = above ? at : ranked.length;
    if (ranked[index - 1]?.ownClaim!.position !== position) ranked.splice(index, 0, holder);
  }

  withdraw({ ownClaim: own, below }: ClaimOwner): void {
    own!.fallback = standing(below);
    this.top = standing(this.top);
    this.#pruneRanked();
  }

  /** The values that a cascade wants here. */
  protected get rankedValues(): unknown[] {
    return this.#pruneRanked().map(({ ownClaim: own }) => own!.value);
  }

  /** Once someone else has written here, what direct calls wrote earlier is not to come back. */
  protected forgetUnranked(): void {
    if (!this.top) return;
    this.top = null;
    for (const holder of this.#pruneRanked()) {
      holder.below = this.top;
      this.top = holder.ownClaim!;
    }
  }

  #pruneRanked(): ClaimOwner[] {
    return (this.#ranked = this.#ranked.filter(
      ({ ownClaim: own }) => own!.position.rank >= 0 && own!.fallback === undefined,
    ));
  }
}
