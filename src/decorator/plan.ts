import type { Edit, Part } from './part.js';

/** How to go from the parts of one state to those of another, worked out once for a class. */
export interface Plan {
  /** The values that change. */
  readonly edits: readonly Edit[];
  /** The parts of the new state that need a job. */
  readonly jobs: readonly Part[];
  /** Whether any job starts, ends or has work to do. */
  readonly runsJobs: boolean;
  /** Whether a part may write anywhere, so that no edit can know what it will find. */
  readonly writes: boolean;
}

// With 31 flags there are far more pairs of states than anyone could keep.
const MAX_PLANS = 4096;

let plans = new WeakMap<readonly Part[], WeakMap<readonly Part[], Plan>>();
let count = 0;

/** `sample` is any element of the class that the parts belong to. */
export function planOf(from: readonly Part[], to: readonly Part[], sample: Element): Plan {
  let plan = plans.get(to)?.get(from);
  if (plan) return plan;

  const [before, jobs] = [from, to].map((parts) => parts.filter((part) => !part.planned));
  const value = from.concat(to).find((part) => part.editsBetween);
  plan = {
    edits: value?.editsBetween!(from, to, sample) ?? [],
    jobs: jobs!,
    runsJobs:
      before!.length !== jobs!.length ||
      jobs!.some((part, at) => part.busy || part !== before![at]),
    writes: jobs!.some((part) => part.writes),
  };
  if (++count % MAX_PLANS === 0) plans = new WeakMap();
  plans.set(to, (plans.get(to) ?? new WeakMap()).set(from, plan));
  return plan;
}
