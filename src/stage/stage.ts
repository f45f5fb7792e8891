import { report } from '../report.js';
import { Cell, type Claimant } from './cell.js';
import { Job } from './job.js';
import type { Step } from './step.js';

/** Which of the functions that are already running run again. */
export type Rerun = 'all' | 'after a change' | 'none';

export interface StageOptions {
  /** Runs an update that a step asked for, when no other is under way. */
  schedule?: (update: () => void) => void;
  /** The job that called for this stage, whose rank its values take. */
  caller?: Claimant | undefined;
  /** Whether its values stay for good. */
  forGood?: boolean;
}

/** Keeps a target in step with a list of steps, doing only what each new list calls for. */
export class Stage {
  readonly target: object;
  /** Whether functions run. Values are held either way. */
  live = true;
  /** Whether the target may carry values from the element that it was cloned from. */
  starting = false;
  readonly #options: StageOptions;
  #steps: readonly Step[] = [];
  #jobs = new Map<Step, Job>();
  #fail: (error: unknown) => void = report;

  constructor(target: object, options: StageOptions = {}) {
    this.target = target;
    this.#options = options;
  }

  /** Asks the same steps to expand again. */
  refresh(): void {
    const update = (): void => this.show(this.#steps, 'none');
    if (this.#options.schedule) this.#options.schedule(update);
    else update();
  }

  show(steps: readonly Step[], rerun: Rerun, fail: (error: unknown) => void = report): void {
    this.#fail = fail;
    const before = [...this.#jobs.values()];
    const after = this.#enlist(steps);
    const from = rerun === 'all' ? 0 : after.findIndex((job, rank) => job !== before[rank]);
    const stale = ({ step, rank }: Job): boolean =>
      rerun !== 'none' && !step.lasts && from >= 0 && rank >= from;
    const ended = ({ step }: Job): boolean => !this.#jobs.has(step);

    this.#stop(
      before.filter((job) => job.running && (ended(job) || !this.live || stale(job))),
      before,
    );
    this.#trade(before.filter(ended), after);
    this.#start(after);
  }

  /** Gives each step its job, old or new, and each job its rank. */
  #enlist(steps: readonly Step[]): Job[] {
    const earlier = this.#jobs;
    const jobs = (this.#jobs = new Map<Step, Job>());
    const enlist = (step: Step): void => {
      const job = earlier.get(step) ?? new Job(this, step);
      job.rank = jobs.size;
      jobs.set(step, job);
      if (step.expand) this.#attempt(() => step.expand!(job.target, job).forEach(enlist));
    };
    (this.#steps = steps).forEach(enlist);
    return [...jobs.values()];
  }

  #stop(jobs: Job[], holders: Job[]): void {
    if (!jobs.length) return;
    // A value of ours that an undo uncovers, or writes over, is still ours.
    const held = new Set<Cell>();
    for (const job of jobs.reverse()) {
      addIntact(held, holders);
      this.#attempt(() => job.stop());
    }
    for (const cell of held) this.#attempt(() => cell.recover());
  }

  /** New claims come in before old cells settle, so that a value wanted by both is left alone. */
  #trade(ended: Job[], jobs: Job[]): void {
    for (const { claims } of ended.reverse()) {
      for (const claim of claims) claim.cell.withdraw(claim);
    }
    for (const job of jobs) {
      if (!job.fresh) continue;
      const by = this.#options.caller ?? job;
      this.#attempt(() => {
        for (const [slot, value] of job.step.values?.(job.target) ?? []) {
          job.claims = job.claims.concat(Cell.of(job.target, slot).claim(value, by, this.starting));
        }
      });
    }
    for (const job of ended) {
      for (const { cell } of job.claims) this.#attempt(() => cell.settle());
      job.claims = [];
    }
  }

  #start(jobs: Job[]): void {
    const due = (job: Job): boolean => this.live && !job.running && !!job.step.run;
    // A function may write over a value that outranks it, which then has to be shown again.
    const held = jobs.some(due) ? addIntact(new Set(), jobs) : undefined;
    for (const job of jobs) {
      if (due(job)) this.#attempt(() => job.start());
      for (const claim of job.claims) {
        const { cell } = claim;
        if (cell.top === claim && (job.fresh || held?.has(cell))) this.#attempt(() => cell.show());
        if (this.#options.forGood) cell.disown();
      }
      job.fresh = false;
    }
    if (this.#options.forGood) this.#trade(jobs, []);
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#fail(error);
    }
  }
}

function addIntact(cells: Set<Cell>, jobs: Job[]): Set<Cell> {
  for (const { claims } of jobs) {
    for (const { cell } of claims) if (!cells.has(cell) && cell.intact) cells.add(cell);
  }
  return cells;
}

/** Runs steps once, outside any state. Errors go to the caller, and leave nothing half done. */
export function perform(target: object, steps: Step[], options: StageOptions): () => void {
  const stage = new Stage(target, options);
  try {
    stage.show(steps, 'all', (error) => {
      throw error;
    });
  } catch (error) {
    stage.show([], 'all');
    throw error;
  }
  return () => {
    const errors: unknown[] = [];
    stage.show([], 'all', (error) => errors.push(error));
    errors.slice(1).forEach((error) => report(error));
    if (errors.length) throw errors[0];
  };
}
