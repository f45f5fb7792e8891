import { runningFunction } from '../decorator/function-job.js';
import { Job, type IsClone, type CascadePosition } from '../decorator/job.js';
import { DISCONNECTED } from '../decorator/phase.js';
import { controllerOf } from '../decorator/controllers.js';
import { evaluate, type Result } from './result.js';
import { cellsOf, type Cell, type Claim, type ClaimOwner } from './cell.js';
import { decorateMarkup } from './clones.js';
import { SKIP, type Place, type ValuePart } from './place.js';
import { Planner } from './planner.js';

/** Holds one value in its cell, where its place is contested. */
export class ValueBinding<T extends object = object>
  extends Job<T, ValuePart<T>>
  implements ClaimOwner
{
  cell?: Cell;
  ownClaim?: Claim;
  below: Claim | null = null;
  protected readonly place = this.part.placeOn(this.target);
  /** Where it stands, once it has dealt with its value, even if that came to nothing. */
  #claimedAt?: CascadePosition;
  #result?: Result;
  /** Whether its value has to be written, if it is on top. */
  #needsWrite = false;

  get isOnTop(): boolean {
    return !!this.ownClaim && this.cell!.top === this.ownClaim;
  }

  override takeOver(place = this.#group): void {
    if (place !== this.#group || !this.place || !this.#isPlanned) return;
    // The function may give another result by now, but this is the one that was written.
    this.#result = (controllerOf(this.target)!.runner.planner as Planner).results?.get(this.part);
    this.#addClaim(this.position, true);
    if (this.isOnTop) this.cell!.assumeShown();
  }

  override guard(): void {
    this.#needsWrite ||= this.isOnTop && this.cell!.isIntact;
  }

  override recover(): void {
    const due = this.#needsWrite;
    this.#needsWrite = false;
    if (due) this.cell!.recover(true);
  }

  override withdraw(): void {
    if (this.part.isDynamic) controllerOf(this.target)?.dependents?.delete(this);
    if (this.ownClaim) this.cell!.withdraw(this);
  }

  override claim(position: CascadePosition, isClone?: IsClone): void {
    if (this.#claimedAt) return this.#updateClaim();
    if (!this.place || this.#isPlanned) return;
    if (this.part.isDynamic) this.#result = evaluate(this.part, this.target);
    // What the target's class holds here must be in the cell before anything goes on top.
    this.contestPlace();
    this.#addClaim(position, !!isClone?.(this.target));
    this.#needsWrite = true;
  }

  override restore(): void {
    const { cell } = this;
    const cells = cell && cellsOf(this.target);
    if (!cell || cells!.get(this.place!.key) !== cell) return;
    if (!cell.top) cells!.delete(this.place!.key);
    cell.fallBack();
  }

  override start(): void {
    const due = this.#needsWrite;
    this.#needsWrite = false;
    if (due && this.isOnTop) this.cell!.show();
  }

  /** Called by the target's controller, when its data may have changed. */
  reevaluate(): void {
    this.#updateClaim();
    this.start();
  }

  protected contestPlace(): void {
    controllerOf(this.target)?.runner.planner?.contest(this.part.writes ? undefined : this.#group);
  }

  get #group(): string | undefined {
    return this.place?.group ?? this.place?.key;
  }

  get #isPlanned(): boolean {
    const runner = controllerOf(this.target)?.runner;
    return runner?.planner?.isContested(this.#group!) === false && runner.owns(this.position);
  }

  /** Follows the result of a function. */
  #updateClaim(): void {
    const earlier = this.#result;
    if (!this.part.isDynamic) return;
    const { value } = (this.#result = evaluate(this.part, this.target, earlier));
    if (value === (earlier ? earlier.value : SKIP)) return;
    if (this.ownClaim && !this.isOnTop && value !== SKIP) {
      // A new claim would go over those that have covered this one.
      this.ownClaim.value = value;
      return;
    }
    if (this.ownClaim) this.cell!.withdraw(this);
    this.ownClaim = undefined;
    if (value === SKIP) return this.restore();
    this.#addClaim(this.#claimedAt!, false);
    this.#needsWrite = true;
  }

  #addClaim(position: CascadePosition, cloned: boolean): void {
    const { target, part } = this;
    const place = this.place!;
    const controller = part.isDynamic && controllerOf(target);
    if (controller) (controller.dependents ??= new Set()).add(this);
    this.#claimedAt = position;
    const { value } = part.isDynamic
      ? (this.#result ?? { value: SKIP })
      : { value: part.convert(part.given as never, target) };
    if (value === SKIP) return;
    const cells = cellsOf(target);
    const cell = cells.get(place.key) ?? place.createCell(target);
    // What a running function finds over other claims is another function's, and will be undone.
    if (!cell.top || (position !== runningFunction().position && !cell.outranks(position))) {
      cell.save(value, cloned);
    }
    cells.set(place.key, (this.cell = cell));
    cell.add(this, value, position);
  }
}

/** One value as a part. It may be a function of the target, and its place may depend on that too. */
export function valuePart<T, Given>(
  given: Given | ((target: never) => Given),
  place: Place<T> | ValuePart<T>['placeOn'],
  convert: (given: Given, target: T) => unknown = (value) => value,
): ValuePart<T> {
  const asks = typeof given === 'function';
  let value: unknown;
  return {
    kind: 'value',
    phase: DISCONNECTED,
    isPlannable: true,
    isDynamic: asks,
    given,
    // A plain value is converted once for all targets, so that an edit can know it again.
    convert: asks ? convert : (plain, target) => (value ??= convert(plain, target)),
    placeOn: typeof place === 'function' ? place : () => place,
    Job: ValueBinding,
    Planner,
    decorateMarkup,
  };
}
