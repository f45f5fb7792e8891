/**
 * The `after` decoration. Its job is a timer, followed by the jobs of its parts once that has
 * elapsed. So the runner starts, ranks and ends those like any others.
 */
import { builtIn, compose, type BuiltIn } from '../../core/rules/built-in.js';
import {
  collect,
  type CascadePosition,
  type CompositeJob,
  type IsClone,
  type Job,
  type JobOwner,
} from '../../core/rules/job.js';
import { meets, type Lifecycle } from '../../core/rules/lifecycle.js';
import {
  hasUnknownWrites,
  isDynamic,
  propertiesOf,
  writesValues,
  type CompositePart,
  type Decorations,
  type Part,
} from '../../core/rules/part.js';
import { partsOf } from '../../core/rules/parts-of.js';
import { Runner } from '../../core/rules/runner.js';
import { decorateMarkup } from '../../values/clones.js';
import { ValueHook } from '../../values/value-hook.js';
import { effect } from './effect.js';
import { checkDelay, Timer, type Delay } from './timer.js';

/** A clone may have been made after the delay. Its own timer starts anew, so those values must go. */
class CloneCleanup extends ValueHook {
  readonly #target: object;
  readonly #parts: readonly Part[];

  constructor(target: object, parts: readonly Part[]) {
    super();
    this.#target = target;
    this.#parts = parts;
  }

  override claim(_position: CascadePosition, isClone?: IsClone): void {
    if (!isClone) return;
    const runner = new Runner(this.#target, { requestUpdate() {} });
    runner.isClone = isClone;
    runner.claimCloned(this.#parts.filter(writesValues));
    runner.apply([], 'disconnected', 'none');
  }
}

class Delayed implements CompositeJob {
  readonly kind = 'composite';
  readonly #parts: readonly Part[];
  readonly #timer: Timer;
  readonly #cloneCleanup: CloneCleanup;
  /** The job of each part. They are made anew each time that the timer elapses. */
  #jobs: (Job | CompositeJob)[] = [];

  constructor(target: object, delay: Delay<object>, parts: readonly Part[], owner: JobOwner) {
    this.#parts = parts;
    this.#cloneCleanup = new CloneCleanup(target, parts);
    this.#timer = new Timer(target, delay, () => {
      this.#jobs = parts.map((part) => part.createJob(target, owner));
      owner.requestUpdate();
    });
  }

  collectJobs(jobs: Job[], lifecycle: Lifecycle, search: boolean): void {
    const isConnected = meets(lifecycle, 'connection');
    if (isConnected) jobs.push(this.#timer);
    if (!isConnected || !this.#timer.hasElapsed) return void jobs.push(this.#cloneCleanup);
    this.#jobs.forEach((job, index) => {
      if (meets(lifecycle, this.#parts[index]!.requires)) collect(job, jobs, lifecycle, search);
    });
  }
}

function afterPart(delay: Delay<object>, parts: readonly Part[]): CompositePart {
  return {
    kind: 'composite',
    requires: 'first connection',
    isPersistent: true,
    runsEveryUpdate: true,
    hasUnknownWrites: parts.some(hasUnknownWrites),
    isDynamic: parts.some(isDynamic),
    properties: parts.flatMap(propertiesOf),
    needsSlots: parts.some((part) => part.kind === 'composite' && part.needsSlots),
    map: (transform) => afterPart(delay, parts.map(transform)),
    createJob: (target, owner) => new Delayed(target, delay, parts, owner),
    createPlanRunner: parts.filter(writesValues).find((part) => part.createPlanRunner)
      ?.createPlanRunner,
    decorateMarkup,
  };
}

/**
 * Applies decorations once its rule has matched, on a connected element, for `delay` milliseconds.
 * It reverts them, or cancels the timer, when the rule stops matching or the element is
 * disconnected. A function among them runs once, as an effect does.
 *
 * @param delay Milliseconds, or a function of the element that is read when the timer starts.
 *
 * @example
 * ```ts
 * import { Decorable, after, classes } from 'decorable';
 *
 * class Toast extends Decorable(HTMLElement, { states: ['open'] }) {}
 * Toast.prepare(
 *   'open',
 *   after(4000, classes('fading')),
 *   after(5000, (toast) => toast.stateList.remove('open')),
 * );
 * ```
 */
export function after<T>(
  delay: Delay<NoInfer<T>>,
  ...decorations: Decorations<NoInfer<T>>
): BuiltIn<T>;
/** Applies decorations after a delay. Its target has the narrowest type that any of them needs. */
export function after<T>(delay: Delay<T>, ...decorations: Decorations<T>): BuiltIn<T>;
export function after(delay: Delay<object>, ...decorations: Decorations<object>): BuiltIn<object> {
  if (typeof delay !== 'function') checkDelay(delay);
  return builtIn([afterPart(delay, partsOf([effect(compose(...decorations))]))]);
}
