import type { OnError } from '../decorator/job.js';
import { windowOf } from '../dom/element.js';
import { LoopGuard } from '../support/loop-guard.js';
import { report, warn } from '../support/report.js';
import type { Claim } from './cell.js';
import { Hold } from './hold.js';

/** Holds values, and by the next microtask puts back any that other code has written over. */
export class EnforcedHold<T extends object = object> extends Hold<T> {
  protected observer?: MutationObserver;
  #guard?: LoopGuard;

  override write(fail: OnError): void {
    super.write(fail);
    if (this.observer) return;
    const element = this.target as Element;
    this.observer = new (windowOf(element).MutationObserver)((records) => {
      this.heard?.(records);
      if (this.claims.every((claim) => !this.enforces(claim) || claim.cell.intact)) return;
      this.#guard ??= new LoopGuard(
        () => this.#putBack(),
        () =>
          warn(
            element,
            'Gave up on a value that other code always changes back: stop one of the two.',
          ),
      );
      this.#guard.run();
    });
    this.observer.observe(element, { attributes: true });
  }

  override withdraw(): void {
    if (this.observer) this.heard?.(this.observer.takeRecords());
    this.observer?.disconnect();
    super.withdraw();
  }

  protected heard?(records: MutationRecord[]): void;

  /** It may have been withdrawn while the guard waited. */
  protected enforces({ layer }: Claim): boolean {
    return layer.fallback === undefined;
  }

  #putBack(): void {
    for (const claim of this.claims) {
      try {
        if (this.enforces(claim)) claim.cell.recover(false);
      } catch (error) {
        report(error);
      }
    }
  }
}
