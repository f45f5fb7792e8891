import { warn } from '../../support/report.js';
import { shared } from '../../support/shared.js';
import { EffectJob, type CascadePosition } from './job.js';
import type { Decoration, FunctionPart } from './part.js';

/**
 * Where the function that is running stands in its cascade. A built-in that the function calls
 * takes that position. It has to be ambient, since a function passes on nothing but a target.
 */
export const runningFunction = shared<{ position?: CascadePosition }>('caller', () => ({}));

/** Call with a result that cannot serve as an undo, in case it was meant as one. */
export function warnOfLostUndo(target: object, result: unknown): void {
  if (typeof result !== 'function') return;
  warn(
    target,
    'A task or async decoration has no undo: clean up when the signal of task() aborts.',
  );
}

const isAsync = (fn: object): boolean => fn.constructor.name === 'AsyncFunction';

type Options = Pick<FunctionPart, 'isPersistent' | 'hasUnknownWrites'>;

/** Calls a function on a target, and later calls the undo that it returned. */
export class FunctionJob extends EffectJob {
  readonly #target: object;
  readonly #decoration: Decoration<object>;
  readonly #options: Options;
  #undo: unknown;

  constructor(target: object, decoration: Decoration<object>, options: Options) {
    super();
    this.#target = target;
    this.#decoration = decoration;
    this.#options = options;
  }

  override get repeats(): boolean {
    return !this.#options.isPersistent;
  }

  override get mayOverwrite(): boolean {
    const hasCodeToRun = !this.isRunning || typeof this.#undo === 'function';
    return hasCodeToRun && !!this.#options.hasUnknownWrites;
  }

  protected run(position: CascadePosition): void {
    const decoration = this.#decoration;
    const outer = runningFunction().position;
    runningFunction().position = position;
    try {
      this.#undo = decoration(this.#target);
    } finally {
      runningFunction().position = outer;
    }
    // Any other promise may be shared, and a `then` would report a rejection that its owner handles.
    if (isAsync(decoration)) {
      void (this.#undo as Promise<unknown>).then((result) => warnOfLostUndo(this.#target, result));
    }
    // The function may have ended its own job, before there was an undo to call.
    if (!this.isRunning) this.revert();
  }

  protected revert(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    if (typeof undo === 'function') undo();
  }
}

export function functionPart(
  decoration: Decoration<object>,
  options: Options & Pick<FunctionPart, 'requires'>,
): FunctionPart {
  return {
    kind: 'function',
    ...options,
    // This reads the options from `this`, because `effect` changes them in a copy of the part.
    createJob(target) {
      return new FunctionJob(target, decoration, this);
    },
  };
}
