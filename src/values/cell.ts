/**
 * A cell is one place on one target, with a stack of claims: the values that decorations want
 * there. The top claim shows. The cell saves what was there before the first claim, and restores it
 * after the last. A value that someone else writes over ours is theirs, and is never reverted.
 *
 * A claim is ranked while its job is in a cascade, and is then ordered by its rank. The claim of a
 * direct call is not, and simply goes on top.
 *
 * The stack is a linked list that starts at `top`. The link down from an active claim is its
 * owner's `below`. Withdrawing a claim copies that link into the claim's `fallback`, so that
 * whoever still points at it can step past it.
 */
import type { PlacedPart } from './place.js';
import { ranksAbove, type CascadePosition } from '../core/rules/job.js';
import { getOrCreate, shared } from '../support/shared.js';
import type { ValueBinding } from './value-binding.js';

export interface Claim {
  value: unknown;
  readonly position: CascadePosition;
  /** When it was made, as a count across all cells. */
  readonly sequence: number;
  /** Withdrawing the claim sets this: to the claim that was under it, or to `null` if none was. */
  fallback?: Claim | null;
  /** If the value is a function's result: its part, and the job that evaluates it. */
  dynamic?: { readonly part: PlacedPart; readonly binding: WeakRef<ValueBinding> };
  /** Whether that function is not being evaluated, because another claim covers this one. */
  isSuspended?: boolean;
}

/**
 * The link to the next claim down is kept by the job that can withdraw a claim, and not by the
 * claim. So if a caller drops an undo, all that its claim covers can be garbage collected.
 */
export interface ClaimOwner {
  ownClaim?: Claim;
  below: Claim | null;
}

const cells = /* @__PURE__ */ shared('cells', () => new WeakMap<object, Map<string, Cell>>());
const claims = /* @__PURE__ */ shared('claims', () => ({ count: 0 }));

/** A target's cells, by the key of their place. */
export const cellsOf = (target: object): Map<string, Cell> =>
  getOrCreate(cells(), target, () => new Map());

export const hasCells = (target: object): boolean => !!cells().get(target)?.size;

/** Within a cascade the higher rank wins. Otherwise the later claim does. */
export function outranks(a: Claim, b: Claim): boolean {
  if (ranksAbove(a.position, b.position)) return true;
  return !ranksAbove(b.position, a.position) && a.sequence > b.sequence;
}

/** Skips withdrawn claims. */
function firstActive(claim: Claim | null): Claim | null {
  while (claim && claim.fallback !== undefined) claim = claim.fallback;
  return claim;
}

const isRanked = ({ ownClaim }: ClaimOwner): boolean =>
  ownClaim!.position.rank !== undefined && ownClaim!.fallback === undefined;

export abstract class Cell {
  top: Claim | null = null;
  /** The owners of the ranked claims, from the bottom up. A new claim may go under any of them. */
  #ranked: ClaimOwner[] = [];

  /** Whether nobody else has written here since we last did. */
  abstract get isIntact(): boolean;

  /**
   * Before a claim, saves what is there in order to restore it. If `value` is there already and
   * `mayBeOurs`, as on a clone, it is not restored.
   */
  abstract save(value: unknown, mayBeOurs: boolean): void;

  /** Writes the top value, unless it is there already. */
  abstract show(): void;

  /** In a handover, assumes that the top value has been written over an empty place. */
  abstract assumeShown(): void;

  /** After claims are withdrawn, writes the new top value, or else restores what was saved. */
  abstract fallBack(): void;

  /**
   * Writes the top value again, and saves what was written over it. If `afterUndo` is true, a value
   * of ours is not saved, because the undo has only put back what its function found.
   */
  abstract recover(afterUndo: boolean): void;

  /** The highest ranked claim. */
  get topRanked(): Claim | null {
    return this.#pruneRanked().at(-1)?.ownClaim ?? null;
  }

  /** Whether a claim from this position would go under another, and so change nothing. */
  covers(position: CascadePosition): boolean {
    return this.#pruneRanked().some(({ ownClaim }) => ranksAbove(ownClaim!.position, position));
  }

  add(owner: ClaimOwner, value: unknown, position: CascadePosition): void {
    const claim = { value, position, sequence: claims().count++ };
    owner.ownClaim = claim;
    const ranked = this.#pruneRanked();
    const above = ranked.find(({ ownClaim }) => outranks(ownClaim!, claim));
    owner.below = above ? firstActive(above.below) : this.top;
    if (above) above.below = claim;
    else this.top = claim;

    // One function may make any number of claims. Nothing can go between those, so only the first
    // is listed.
    const index = above ? ranked.indexOf(above) : ranked.length;
    if (ranked[index - 1]?.ownClaim!.position !== position) ranked.splice(index, 0, owner);
  }

  withdraw({ ownClaim, below }: ClaimOwner): void {
    ownClaim!.fallback = firstActive(below);
    this.top = firstActive(this.top);
    this.#pruneRanked();
  }

  protected get rankedValues(): unknown[] {
    return this.#pruneRanked().map(({ ownClaim }) => ownClaim!.value);
  }

  /** Once someone else has written here, the values of earlier direct calls must not come back. */
  protected forgetUnranked(): void {
    if (!this.top) return;
    this.top = null;
    for (const owner of this.#pruneRanked()) {
      owner.below = this.top;
      this.top = owner.ownClaim!;
    }
  }

  /** Drops the claims that have been withdrawn or have left their cascade, and returns the rest. */
  #pruneRanked(): ClaimOwner[] {
    if (!this.#ranked.every(isRanked)) this.#ranked = this.#ranked.filter(isRanked);
    return this.#ranked;
  }
}
