/**
 * Writes the values of one element by its class's plans. It saves nothing, because it relies on
 * this invariant: an uncontested place shows the top value of the current plan, or is empty, and
 * has never had anyone else's value.
 *
 * A place where that turns out to be false, or that no edit can change, becomes contested
 * permanently. `handOver` is the one step that does this. From then on, jobs keep the place's
 * values in a cell.
 *
 * A user's code can cause a handover in the middle of an update. Three things make that safe:
 * 1. `#plan` changes only at the end of `prepare`, so it always describes the DOM once `#writes`
 *    and the late parts have been written. `handOver` writes those first.
 * 2. It adds jobs, and never ends one. The runner looks at its list again after each step that can
 *    hand over.
 * 3. A value that an undo or a function may yet overwrite is handed over as guarded, so its job
 *    writes it again.
 */
import { controllerOf } from '../core/rules/controllers.js';
import { groupOf, isPlaced, type Place, type PlacedPart, type Write } from './place.js';
import type { Part } from '../core/rules/part.js';
import type { Plans, Runner } from '../core/rules/runner.js';
import { attempt, report } from '../support/report.js';
import { NONE } from '../support/shared.js';
import { hasCells } from './cell.js';
import { planOf, valuesOf, type Plan, type ResultStore, type Stack } from './plan.js';
import { resultOf, type Result } from './result.js';
import type { ValueBinding } from './value-binding.js';

/** As the key of a group, this stands for all of them. */
const EVERY_GROUP = '*';

export const createPlanRunner = (element: Element, runner: Runner): PlanRunner =>
  new PlanRunner(element, runner);

/** The plan runner of a target. There is none until a value has applied to a decorable element. */
export const planRunnerOf = (target: object): PlanRunner | undefined =>
  controllerOf(target)?.runner.plans as PlanRunner | undefined;

export class PlanRunner implements Plans, ResultStore {
  results: readonly Result[] = NONE;
  readonly #element: Element;
  readonly #runner: Runner;
  /** The keys of the contested groups of places. Most elements never have one. */
  #contested?: Set<string>;
  /** The plan that led to the parts that apply now. */
  #plan?: Plan;
  /** From `prepare` to the end of `write`: the writes that are left, the next one last. */
  #writes?: Write[];
  /** How many of the plan's late parts have had their turn. */
  #lateCount = 0;
  #areUndosRunning = false;

  constructor(element: Element, runner: Runner) {
    this.#element = element;
    this.#runner = runner;
    // A built-in was called on the element before it had a plan runner to tell.
    if (hasCells(element)) this.#contested = new Set([EVERY_GROUP]);
  }

  // The steps of an update, in the order in which the runner calls them

  runsJobs(from: readonly Part[], to: readonly Part[]): boolean {
    if (this.#contested) return true;
    const plan = planOf(from, to, this.#element);
    return plan.runsJobs || plan.needsCells;
  }

  /** A value that is not in place by now has been overwritten by the page, and stays so. */
  beforeUndos(): void {
    this.#handOverOverwritten();
    this.#areUndosRunning = true;
  }

  /** A value that is not in place now has been overwritten by an undo, and its job puts it back. */
  afterUndos(): void {
    this.#handOverOverwritten();
    this.#areUndosRunning = false;
  }

  /**
   * Checks the plan's edits, and hands over the places where one does not fit. Returns the parts
   * that need a job, or nothing if no job has work to do.
   */
  prepare(from: readonly Part[], to: readonly Part[]): readonly Part[] | undefined {
    if (this.isContested(EVERY_GROUP)) return to;
    const plan = planOf(from, to, this.#element);
    if (plan.needsCells) this.handOver();
    // A late value is written wherever it does not show, which must not undo a write of the page's.
    if (plan.lateParts.length) this.#handOverOverwritten();

    const { writes, conflicts } = this.#checkEdits(plan);
    for (const group of conflicts) this.handOver(group);
    this.#plan = plan;
    this.#writes = writes.reverse();
    this.#lateCount = 0;
    if (this.#contested) return this.#partsWithJobs(plan);
    return plan.runsJobs ? plan.partsWithJobs : undefined;
  }

  /**
   * Makes the writes that `prepare` has checked. A write may run a user's callback, and a handover
   * in there calls this again. So each write is taken off the list before it is made.
   */
  write(): void {
    while (this.#writes?.length) {
      try {
        this.#writes.pop()!(this.#element);
      } catch (error) {
        report(error);
      }
    }
    this.#writes = undefined;
  }

  /** Writes a part's value, if the plan has left it until now. */
  writeLate(part: PlacedPart): void {
    const index = this.#plan!.lateParts.indexOf(part, this.#lateCount);
    if (index < 0) return;
    this.#lateCount = index + 1;
    this.#show(part);
  }

  // Contested places

  /** Whether a part is left to the plan. One that a composite or a direct call brings never is. */
  writes(part: PlacedPart, place: Place): boolean {
    return !!this.#plan?.to.includes(part) && !this.isContested(groupOf(place));
  }

  isContested(group: string): boolean {
    const contested = this.#contested;
    return !!contested && (contested.has(group) || contested.has(EVERY_GROUP));
  }

  /**
   * Moves the values of a group of places, or of all, from the plan into cells. It first finishes
   * the plan's writes, so that each cell can assume that its top value was written over nothing.
   * Whatever differs from that value is then someone else's. It may be called at any moment.
   */
  handOver(group = EVERY_GROUP): void {
    if (this.isContested(group)) return;
    const isAffected = (part: PlacedPart): boolean => {
      const key = this.#groupOf(part);
      if (key === undefined || this.isContested(key)) return false;
      return group === key || group === EVERY_GROUP;
    };
    this.write();
    const unwritten = this.#plan?.lateParts.slice(this.#lateCount).filter(isAffected) ?? [];
    for (const part of unwritten) attempt(() => this.#show(part));

    const affected = this.#plan?.to.filter(isPlaced).filter(isAffected) ?? [];
    (this.#contested ??= new Set()).add(group);
    if (!affected.length) return;
    const jobs = this.#runner.addJobs(this.#partsWithJobs(this.#plan!));
    // The top value goes first, since that is the one that was written.
    for (const part of affected.reverse()) {
      const binding = jobs.get(part) as ValueBinding;
      const isGuarded = this.#areUndosRunning || unwritten.includes(part);
      attempt(() => binding.takeOver(resultOf(this.results, part), isGuarded));
    }
  }

  /** The plan's values for an attribute, unless it has none or the attribute is contested. */
  stackIn(attribute: string): Stack | undefined {
    const stack = this.#plan?.stacks.find(({ parts }) => parts[0]!.attribute === attribute);
    return stack && !this.isContested(stack.place.key) ? stack : undefined;
  }

  /** Whether a change that has just been made in this place was one of the plan's writes. */
  isWriting(stack: Stack): boolean {
    return !!this.#writes && this.#shows(stack);
  }

  /** This only reads, so that no write can disturb a later check. */
  #checkEdits(plan: Plan): { writes: Write[]; conflicts: string[] } {
    const writes: Write[] = [];
    const conflicts: string[] = [];
    for (const { group, edit } of plan.changes) {
      if (this.isContested(group)) continue;
      const write = edit?.(this.#element, this);
      if (write) writes.push(write);
      else conflicts.push(group);
    }
    return { writes, conflicts };
  }

  #handOverOverwritten(): void {
    if (!this.#plan) return;
    for (const stack of this.#plan.stacks) {
      const group = groupOf(stack.place);
      if (!this.isContested(group) && !this.#shows(stack)) this.handOver(group);
    }
  }

  #shows({ place, parts }: Stack): boolean {
    const values = valuesOf(parts, this.#element, this.results);
    return !values.length || place.shows!(this.#element, values.at(-1));
  }

  #show(part: PlacedPart): void {
    const element = this.#element;
    const place = part.placeOn(element)!;
    for (const value of valuesOf([part], element)) {
      if (!place.shows!(element, value)) place.show!(element, value);
    }
  }

  #groupOf(part: Part): string | undefined {
    const place = isPlaced(part) ? part.placeOn(this.#element) : undefined;
    return place && groupOf(place);
  }

  #partsWithJobs({ to, partsWithJobs }: Plan): readonly Part[] {
    return to.filter((part) => {
      if (partsWithJobs.includes(part)) return true;
      return this.isContested(this.#groupOf(part) ?? EVERY_GROUP);
    });
  }
}
