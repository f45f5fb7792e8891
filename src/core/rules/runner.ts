/**
 * Takes one target from the parts that applied to those that apply now. A part that stays keeps
 * its job. An update has three steps:
 *
 * 1. Effects that end are stopped, in reverse cascade order.
 * 2. Values that end are withdrawn, new ones are claimed, and what is left uncovered is restored.
 * 3. Effects and values start, in cascade order, so that a later one wins.
 *
 * On a decorable element a plan runner writes the values, and most updates involve no job at all.
 */
import { attempt, report, type OnError } from '../../support/report.js';
import { NONE, shared } from '../../support/shared.js';
import {
  collect,
  type CascadePosition,
  type IsClone,
  type Job,
  type CompositeJob,
  type JobOwner,
} from './job.js';
import type { Lifecycle } from './lifecycle.js';
import { writesValues, type Part } from './part.js';

/** Which running plain functions run again: all, those after the first part to differ, or none. */
export type Rerun = 'all' | 'after a change' | 'none';

/** Writes an element's values without jobs. The methods are in the order in which an update calls them. */
export interface Plans {
  /** Whether any job starts, ends or has work to do. */
  runsJobs(from: readonly Part[], to: readonly Part[]): boolean;
  beforeUndos(): void;
  afterUndos(): void;
  /** Returns the parts that need a job, or nothing if no job has work to do. */
  prepare(from: readonly Part[], to: readonly Part[]): readonly Part[] | undefined;
  write(): void;
  /** Leaves the values to jobs from now on. It may be called at any moment, and calls `addJobs`. */
  handOver(): void;
}

interface Options {
  /** Whether the target is a decorable element, whose class can share plans. */
  readonly usesPlans?: boolean;
  /** If a function has called a built-in: the function's position, which all the jobs take. */
  readonly callerPosition?: CascadePosition;
}

const runners = /* @__PURE__ */ shared('runners', () => ({ count: 0 }));

export class Runner {
  /** This is set while the values that it finds on a target may have come with a clone. */
  isClone?: IsClone;
  readonly #target: object;
  readonly #owner: JobOwner;
  readonly #usesPlans: boolean;
  readonly #callerPosition: CascadePosition | undefined;
  readonly #id = runners().count++;
  #plans?: Plans;
  #lifecycle: Lifecycle = 'disconnected';
  /** All the parts that apply. */
  #parts: readonly Part[] = NONE;
  /** Those of them that have a job, and at the same index the job of each. */
  #partsWithJobs: readonly Part[] = NONE;
  #partJobs: readonly (Job | CompositeJob)[] = NONE;
  #jobs: readonly Job[] = NONE;

  constructor(target: object, owner: JobOwner, { usesPlans, callerPosition }: Options = {}) {
    this.#target = target;
    this.#owner = owner;
    this.#usesPlans = !!usesPlans;
    this.#callerPosition = callerPosition;
  }

  /** There is none until a value has applied. */
  get plans(): Plans | undefined {
    return this.#plans;
  }

  /**
   * The jobs in cascade order, with each composite replaced by its members. The index is the rank.
   */
  get jobs(): readonly Job[] {
    return this.#jobs;
  }

  /** Returns whether any job ran. If none did, only the target's own values have changed. */
  apply(parts: readonly Part[], lifecycle: Lifecycle, rerun: Rerun, onError = report): boolean {
    const plans = this.#plansFor(parts);
    const before = this.#jobs;
    if (before.length && (!plans || plans.runsJobs(this.#parts, parts))) {
      for (const job of before) if (job.kind === 'value') job.flush();
      this.#stopEffects(parts, lifecycle, rerun, onError);
    }

    const partsWithJobs = plans ? plans.prepare(this.#parts, parts) : parts;
    this.#parts = parts;
    this.#lifecycle = lifecycle;
    // In most updates no job has work to do, and only the plan has something to write.
    if (!partsWithJobs) {
      plans!.write();
      return false;
    }

    // A handover during the steps above replaces the list of jobs. The new list lacks the jobs of
    // any match that `within` has just lost, and those have to be ended too.
    const previous = this.#jobs === before ? before : [...new Set([...this.#jobs, ...before])];
    const jobs = this.#listJobs(partsWithJobs, onError);
    this.#exchangeValues(previous, onError);
    plans?.write();
    this.#start(jobs, onError);
    return true;
  }

  /** For a handover: gives a job to each of `parts`, which apply already, and returns the jobs. */
  addJobs(parts: readonly Part[]): Map<Part, Job | CompositeJob> {
    this.#listJobs(parts, report);
    return new Map(parts.map((part, index) => [part, this.#partJobs[index]!]));
  }

  /** Claims the values of `parts`, which came with a clone, so that the next update can revert them. */
  claimCloned(parts: readonly Part[]): void {
    this.#plansFor(parts)?.handOver();
    this.#parts = parts;
    this.#lifecycle = 'disconnected';
    forEachJob(this.#listJobs(parts, report), report, (job) => {
      if (job.kind === 'value') job.claim(job.position, this.isClone);
    });
  }

  #plansFor(parts: readonly Part[]): Plans | undefined {
    if (this.#plans || !this.#usesPlans) return this.#plans;
    for (const part of parts) {
      if (writesValues(part)) {
        this.#plans ??= part.createPlanRunner?.(this.#target as Element, this);
      }
    }
    return this.#plans;
  }

  /** Ranks a job for each part. A part that stays keeps its job, unless it has changed order. */
  #listJobs(parts: readonly Part[], onError: OnError): readonly Job[] {
    let lastKept = -1;
    const partJobs = parts.map((part) => {
      const index = this.#partsWithJobs.indexOf(part, lastKept + 1);
      if (index < 0) return part.createJob(this.#target, this.#owner);
      lastKept = index;
      return this.#partJobs[index]!;
    });
    this.#partJobs = partJobs;
    this.#partsWithJobs = parts;

    // With no composite, one array serves as both lists.
    const isFlat = partJobs.every((job) => job.kind !== 'composite');
    this.#jobs = isFlat ? partJobs : this.#flatten(onError);
    this.#jobs.forEach(({ position }, rank) => {
      position.runnerId = this.#id;
      position.rank = rank;
    });
    return this.#jobs;
  }

  #flatten(onError: OnError): Job[] {
    const jobs: Job[] = [];
    forEachJob(this.#partJobs, onError, (job) => collect(job, jobs, this.#lifecycle, false));
    return jobs;
  }

  #isListed(job: Job): boolean {
    const { rank } = job.position;
    return rank !== undefined && this.#jobs[rank] === job;
  }

  /** The jobs that keep running once `parts` apply. This is where `within` searches for matches. */
  #findContinuing(
    parts: readonly Part[],
    lifecycle: Lifecycle,
    rerun: Rerun,
    onError: OnError,
  ): Set<Job> {
    const continuing = new Set<Job>();
    let isRerunning = rerun === 'all';
    let lastKept = -1;
    parts.forEach((part, partIndex) => {
      isRerunning ||= rerun === 'after a change' && part !== this.#parts[partIndex];
      const index = this.#partsWithJobs.indexOf(part, lastKept + 1);
      if (index < 0) return;
      lastKept = index;
      const jobs: Job[] = [];
      attempt(() => collect(this.#partJobs[index]!, jobs, lifecycle, true), onError);
      for (const job of jobs) {
        if (!(isRerunning && job.kind === 'effect' && job.repeats)) continuing.add(job);
      }
    });
    return continuing;
  }

  /** Step 1. It also puts back the values that an undo writes over. */
  #stopEffects(parts: readonly Part[], lifecycle: Lifecycle, rerun: Rerun, onError: OnError): void {
    const hasUndos = this.#jobs.some(
      (job) => job.kind === 'effect' && job.isRunning && job.mayOverwrite,
    );
    if (hasUndos) this.#plans?.beforeUndos();
    const jobs = this.#jobs;
    const continuing = this.#findContinuing(parts, lifecycle, rerun, onError);
    if (hasUndos) guardValues(jobs);

    forEachJob(jobs.toReversed(), onError, (job) => {
      if (job.kind === 'effect') {
        if (!continuing.has(job)) job.stop();
      } else if (hasUndos) {
        // The undos that have run so far may have uncovered this value.
        job.guard();
      }
    });
    if (!hasUndos) return;

    // This may hand values over, and so add jobs.
    this.#plans?.afterUndos();
    forEachJob(this.#jobs === jobs ? jobs : [...jobs, ...this.#jobs], onError, (job) => {
      if (job.kind === 'value') job.recover();
    });
  }

  /** Step 2. Claims come before restores, so that a value that both states want is not rewritten. */
  #exchangeValues(previous: readonly Job[], onError: OnError): void {
    const ended = previous.filter((job) => !this.#isListed(job));
    for (const job of ended) {
      job.position.rank = undefined;
      if (job.kind === 'value') job.withdraw();
    }
    // An effect may still be running if a handover has moved its part in the list.
    forEachJob(ended, onError, (job) => {
      if (job.kind === 'effect') job.stop();
    });
    forEachJob(this.#jobs, onError, (job) => {
      if (job.kind === 'value') job.claim(this.#callerPosition ?? job.position, this.isClone);
    });
    forEachJob(ended.reverse(), onError, (job) => {
      if (job.kind === 'value') job.restore(onError);
    });
  }

  /** Step 3. The values that follow a user's function are guarded against its writes. */
  #start(jobs: readonly Job[], onError: OnError): void {
    let hasGuarded = false;
    forEachJob(jobs, onError, (job) => {
      if (job.kind === 'value') return job.start();
      // Outside a queue, an earlier function may have run another update that ended this job.
      if (!this.#isListed(job)) return;
      if (!hasGuarded && !job.isRunning && job.mayOverwrite) {
        hasGuarded = true;
        guardValues(jobs.slice(jobs.indexOf(job)));
      }
      job.start(this.#callerPosition ?? job.position);
    });
  }
}

/** Like `forEach`, but an error in one job does not keep the others from running. */
function forEachJob<J>(jobs: readonly J[], onError: OnError, step: (job: J) => void): void {
  for (const job of jobs) {
    try {
      step(job);
    } catch (error) {
      onError(error);
    }
  }
}

function guardValues(jobs: readonly Job[]): void {
  for (const job of jobs) if (job.kind === 'value') job.guard();
}
