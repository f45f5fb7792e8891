/**
 * The job behind `enforce` and `defaults`. It observes its place, and in a microtask puts its value
 * back if other code has written over it.
 */
import { windowOf } from '../../dom/element.js';
import { restoreFocus, trackFocus } from '../../dom/keep-focus.js';
import { LoopGuard } from '../../support/loop-guard.js';
import { attempt, warn } from '../../support/report.js';
import { ValueBinding } from '../../values/value-binding.js';

const GAVE_UP = 'Gave up on a value that other code always changes back: stop one of the two.';

export class EnforcedBinding extends ValueBinding<Element> {
  protected observer?: MutationObserver;
  #loopGuard?: LoopGuard;

  override flush(): void {
    if (this.#takeRecords()) this.enforceSoon();
  }

  override withdraw(): void {
    this.flush();
    this.observer?.disconnect();
    this.observer = undefined;
    super.withdraw();
  }

  override start(): void {
    super.start();
    if (this.observer) return this.ignoreOwnWrites();
    this.observe();
    if (this.#isTabIndex()) trackFocus(this.target);
  }

  protected observe(): void {
    this.observer = new (windowOf(this.target).MutationObserver)((records) => {
      this.handleRecords(records);
      this.#enforce();
    });
    this.observer.observe(this.target, this.place!.mutationsOn!(this.target));
  }

  /** With no claim, the plan runner has just written the value. That is no reason to contest the place. */
  protected ignoreOwnWrites(): void {
    if (!this.ownClaim) this.observer?.takeRecords();
  }

  protected handleRecords(_records: MutationRecord[]): void {
    this.contestPlace();
  }

  protected enforceSoon(): void {
    queueMicrotask(() => {
      // The observer's own microtask may be queued behind this one.
      this.#takeRecords();
      this.#enforce();
    });
  }

  /** It may have been withdrawn while it waited for its microtask. */
  protected get isEnforcing(): boolean {
    return !!this.ownClaim && !!this.observer;
  }

  /** Handles the records that the observer has yet to report. Returns whether there were any. */
  #takeRecords(): boolean {
    const records = this.observer?.takeRecords();
    if (!records?.length) return false;
    this.handleRecords(records);
    return true;
  }

  #enforce(): void {
    if (!this.isEnforcing || this.cell!.isIntact) return;
    this.#loopGuard ??= new LoopGuard(
      () => this.isEnforcing && attempt(() => this.#putBack()),
      () => warn(this.target, GAVE_UP),
    );
    this.#loopGuard.run();
  }

  /** An element that loses its `tabindex` may lose the focus with it. */
  #isTabIndex(): boolean {
    return this.part.attribute === 'tabindex' || this.place!.key === 'property tabIndex';
  }

  #putBack(): void {
    this.cell!.recover(false);
    if (this.#isTabIndex()) restoreFocus(this.target as HTMLElement);
  }
}
