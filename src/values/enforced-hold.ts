import type { Job } from '../decorator/job.js';
import { windowOf } from '../dom/element.js';
import { LoopGuard } from '../support/loop-guard.js';
import { attempt, warn } from '../support/report.js';
import { Hold } from './hold.js';
import type { Value } from './place.js';

/** Holds a value, and by the next microtask puts it back if other code has written over it. */
export class EnforcedHold extends Hold<Element> {
  protected observer?: MutationObserver;
  #guard?: LoopGuard;

  override flush(): void {
    const records = this.observer?.takeRecords();
    if (!records?.length) return;
    this.heard(records);
    queueMicrotask(() => this.#check());
  }

  override withdraw(): void {
    this.flush();
    this.observer = void this.observer?.disconnect();
    super.withdraw();
  }

  override start(): void {
    super.start();
    if (this.observer) return this.wrote();
    const name = this.value.attribute!;
    this.observer = new (windowOf(this.target).MutationObserver)((records) => {
      this.heard(records);
      this.#check();
    });
    // A filter passes no attribute that has a namespace, and minds the case.
    this.observer.observe(
      this.target,
      /[:A-Z]/.test(name) ? { attributes: true } : { attributeFilter: [name] },
    );
  }

  /** After an update, whose own writes are no reason to contest the place. */
  protected wrote(): void {
    if (!this.own) this.observer!.takeRecords();
  }

  protected heard(_records: MutationRecord[]): void {
    this.contest();
  }

  /** It may have been withdrawn while it waited. */
  protected get enforces(): boolean {
    return !!this.own && !!this.observer;
  }

  #check(): void {
    if (!this.enforces || this.cell!.intact) return;
    this.#guard ??= new LoopGuard(
      () => this.enforces && attempt(() => this.cell!.recover(false)),
      () =>
        warn(
          this.target,
          'Gave up on a value that other code always changes back: stop one of the two.',
        ),
    );
    this.#guard.run();
  }
}

/** The same value, with a job that observes it. Edits still write it. */
export const observed = (value: Value<Element>, Observer: typeof EnforcedHold): Value<Element> => ({
  ...value,
  lasts: true,
  planned: false,
  createJob(target: Element): Job {
    return new Observer(target, this);
  },
});
