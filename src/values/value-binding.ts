/**
 * The job of a value part. It keeps a claim in the cell of its place, and keeps that claim up to
 * date if the value is a function. While the target's plan runner has the place, it makes no claim.
 */
import { groupOf, SKIP, type Place, type PlacedPart } from './place.js';
import { controllerOf } from '../core/rules/controllers.js';
import { runningFunction } from '../core/rules/function-job.js';
import {
  createPosition,
  type CascadePosition,
  type IsClone,
  type JobOwner,
  type ValueJob,
} from '../core/rules/job.js';
import { afterUpgrade } from '../dom/after-upgrade.js';
import { attempt, type OnError } from '../support/report.js';
import { cellsOf, type Cell, type Claim, type ClaimOwner } from './cell.js';
import { planRunnerOf, type PlanRunner } from './plan-runner.js';
import { evaluate, type Result } from './result.js';

export class ValueBinding<T extends object = object> implements ValueJob, ClaimOwner {
  readonly position = createPosition();
  cell?: Cell;
  /** There is no claim while the value is `SKIP`. */
  ownClaim?: Claim;
  below: Claim | null = null;
  protected readonly target: T;
  protected readonly part: PlacedPart;
  protected readonly place: Place | undefined;
  /** If the target is a match of `within`, this can tell that it has been removed. */
  readonly #match?: JobOwner;
  /** This is set from `claim` until `withdraw`, unless the plan runner has the place. */
  #claimedAt?: CascadePosition;
  #result?: Result;
  /**
   * Whether it must write its value at its next turn, if it is on top. `claim` sets this for a new
   * value, and `guard` for one that a user's code is about to have the chance to overwrite.
   */
  #needsWrite = false;
  #isWaitingForUpgrade = false;

  constructor(target: T, part: PlacedPart, owner?: JobOwner) {
    this.target = target;
    this.part = part;
    this.place = part.placeOn(target);
    // Only a match is kept. The owner of a direct call refers to all the jobs of that call, which
    // could then not be collected after the caller has dropped the undo.
    if (owner?.hasLeft) this.#match = owner;
  }

  get kind(): 'value' {
    return 'value';
  }

  get isOnTop(): boolean {
    return !!this.ownClaim && this.cell!.top === this.ownClaim;
  }

  /** A plain binding has no observer. */
  flush(): void {}

  guard(): void {
    this.#needsWrite ||= this.isOnTop && this.cell!.isIntact;
  }

  recover(): void {
    if (!this.#needsWrite) return;
    this.#needsWrite = false;
    this.cell!.recover(true);
  }

  withdraw(): void {
    this.#claimedAt = undefined;
    this.#updateSubscription();
    if (this.ownClaim) this.cell!.withdraw(this);
  }

  claim(position: CascadePosition, isClone?: IsClone): void {
    if (this.#claimedAt) return this.#updateClaim();
    if (!this.place || this.#planRunner()) return;
    if (this.part.isDynamic) this.#result = evaluate(this.part, this.target);
    // The values of the target's own rules must be in the cell before this one goes on top.
    this.contestPlace();
    this.#addClaim(position, !!isClone?.(this.target));
    this.#needsWrite = true;
  }

  restore(_onError?: OnError): void {
    const { cell, target } = this;
    if (!cell) return;
    const cells = cellsOf(target);
    const { key } = this.place!;
    // Another binding that ended with this one may have restored the place already.
    if (cells.get(key) !== cell) return;
    while (cell.top?.isSuspended) ValueBinding.#bindingOf(target, cell, cell.top).resume();
    if (!cell.top) cells.delete(key);
    cell.fallBack();
  }

  start(): void {
    const needsWrite = this.#needsWrite;
    this.#needsWrite = false;
    if (needsWrite && this.isOnTop) this.cell!.show();
    else if (!this.#claimedAt && this.place) this.#planRunner()?.writeLate(this.part);
  }

  /**
   * In a handover, claims the value that the plan has written. `result` is the one that it wrote,
   * though the function may return another by now.
   */
  takeOver(result: Result | undefined, isGuarded: boolean): void {
    this.#result = result;
    this.#addClaim(this.position, true);
    if (!this.isOnTop) return;
    this.cell!.assumeShown();
    this.#needsWrite = isGuarded;
  }

  /** The target's controller calls this when the target's data may have changed. */
  reevaluate(): void {
    if (!this.#claimedAt || this.#match?.hasLeft?.()) return;
    this.#updateClaim();
    this.start();
  }

  /** The target has been given its class, and so has new properties and perhaps a controller. */
  upgraded(): void {
    attempt(() => this.reevaluate());
    this.#isWaitingForUpgrade = false;
  }

  /**
   * Stops evaluating the function while another value covers it. The controller then no longer
   * keeps this binding alive, so it is collected if its undo has been dropped.
   */
  suspend(): void {
    if (this.ownClaim) this.ownClaim.isSuspended = true;
    this.#updateSubscription();
  }

  /** Brings a claim that has been uncovered up to date, or withdraws it if there is no value now. */
  resume(): void {
    this.ownClaim!.isSuspended = false;
    this.#updateSubscription();
    if (this.#match?.hasLeft?.()) return;
    this.#result = evaluate(this.part, this.target, this.#result);
    if (this.#result.value === SKIP) this.#dropClaim();
    else this.ownClaim!.value = this.#result.value;
  }

  /** Has the target's plan runner, if it has one, hand this place over. */
  protected contestPlace(): void {
    // No plan writes a property, so such a part has no plan runner.
    if (!this.part.createPlanRunner) return;
    const planRunner = planRunnerOf(this.target);
    planRunner?.handOver(this.part.mayOverlap ? undefined : groupOf(this.place!));
  }

  /** The plan runner that writes this value, if one does. */
  #planRunner(): PlanRunner | undefined {
    if (!this.part.createPlanRunner) return;
    const planRunner = planRunnerOf(this.target);
    return planRunner?.writes(this.part, this.place!) ? planRunner : undefined;
  }

  /** `mayBeOurs` is whether an equal value that is there already came from a plan or a clone. */
  #addClaim(position: CascadePosition, mayBeOurs: boolean): void {
    const { target, part } = this;
    const place = this.place!;
    this.#claimedAt = position;
    this.#updateSubscription();
    const value = part.isDynamic ? valueOf(this.#result) : part.convert(part.given, target);
    if (value === SKIP) return;

    const cells = cellsOf(target);
    const cell = cells.get(place.key) ?? place.createCell(target);
    // There is no need to save under a claim that covers ours. Nor is there for a built-in that a
    // function calls: if `el.title = 'a'` in one function is followed by `attrs({ title })(el)` in
    // the next, the `a` is not the page's, and its own undo will remove it.
    const isFromFunction = position === runningFunction().position;
    if (!cell.top || (!isFromFunction && !cell.covers(position))) cell.save(value, mayBeOurs);
    cells.set(place.key, cell);
    this.cell = cell;

    const previousTop = cell.top;
    cell.add(this, value, position);
    if (part.isDynamic) this.ownClaim!.dynamic = { part, binding: new WeakRef(this) };
    const covered = this.isOnTop ? previousTop : this.ownClaim;
    covered?.dynamic?.binding.deref()?.suspend();
  }

  /** Evaluates a function value again, and changes the claim if the result is new. */
  #updateClaim(): void {
    if (!this.part.isDynamic) return;
    const previous = this.#result;
    this.#updateSubscription();
    this.#result = evaluate(this.part, this.target, previous);
    const { value } = this.#result;
    if (value === valueOf(previous)) return;
    if (this.ownClaim && !this.isOnTop && value !== SKIP) {
      // A new claim would go over those that cover this one.
      this.ownClaim.value = value;
      return;
    }
    this.#dropClaim();
    if (value === SKIP) return this.restore();
    this.#addClaim(this.#claimedAt!, false);
    this.#needsWrite = true;
  }

  #dropClaim(): void {
    if (this.ownClaim) this.cell!.withdraw(this);
    this.ownClaim = undefined;
  }

  /** A function value follows the target's data, unless it has been withdrawn or is covered. */
  #updateSubscription(): void {
    if (!this.part.isDynamic) return;
    const controller = controllerOf(this.target);
    if (!this.#claimedAt || this.ownClaim?.isSuspended) return controller?.removeDependent(this);
    controller?.addDependent(this);
    if (controller?.isDecorable || this.#isWaitingForUpgrade) return;
    this.#isWaitingForUpgrade = afterUpgrade(this.target, this);
  }

  /** The binding of a suspended claim. If that has been collected, this makes a new one. */
  static #bindingOf(target: object, cell: Cell, claim: Claim): ValueBinding {
    const { part, binding: reference } = claim.dynamic!;
    const existing = reference.deref();
    if (existing) return existing;
    const binding = new ValueBinding(target, part);
    binding.cell = cell;
    binding.ownClaim = claim;
    binding.below = cell.topRanked;
    binding.#claimedAt = claim.position;
    claim.dynamic = { part, binding: new WeakRef(binding) };
    return binding;
  }
}

const valueOf = (result: Result | undefined): unknown => (result ? result.value : SKIP);
