/**
 * The job behind `defaults`. It puts the default back when the page removes the attribute. It also
 * has to notice a write of the very same text, which makes the attribute the page's. A read cannot
 * show that, so it compares the number of mutations with the number of our own writes.
 *
 * If the element's class observes the attribute, no job is made until someone else writes there.
 */
import { planRunnerOf } from '../../values/plan-runner.js';
import type { AttributeCallback } from '../../core/rules/part.js';
import { trackFocus } from '../../dom/keep-focus.js';
import { getOrCreate } from '../../support/shared.js';
import { ownWrites, type Default } from './attribute-place.js';
import { EnforcedBinding } from '../enforce/enforced-binding.js';
import type { Result } from '../../values/result.js';
import type { SimpleCell } from '../../values/simple-cell.js';

export class DefaultBinding extends EnforcedBinding {
  /** How often we had written the attribute when the observer's records were last taken. */
  #writeCount = 0;

  override takeOver(result: Result | undefined, isGuarded: boolean): void {
    super.takeOver(result, isGuarded);
    if (!this.observer) this.observe();
  }

  override recover(): void {
    super.recover();
    this.ignoreOwnWrites();
  }

  observes(element: Element, name: string): boolean {
    return element === this.target && name === this.part.attribute && !!this.observer;
  }

  /** Handles a write by the page that came just before its observer was made. */
  overwritten(): void {
    this.#markAsForeign();
    this.enforceSoon();
  }

  protected override observe(): void {
    super.observe();
    this.#countNewWrites();
  }

  protected override handleRecords(records: MutationRecord[]): void {
    const name = this.part.attribute!.toLowerCase();
    // A record has the local name, without a prefix such as `xlink:`.
    const changes = records.filter(({ attributeName }) =>
      name.endsWith(attributeName!.toLowerCase()),
    );
    if (changes.length <= this.#countNewWrites()) return;
    this.contestPlace();
    this.#markAsForeign();
  }

  /** If a value that covers the default has been written over, that is not ours to put back. */
  protected override get isEnforcing(): boolean {
    return this.isOnTop;
  }

  #markAsForeign(): void {
    if (this.isOnTop) (this.cell as SimpleCell<Element>).markAsForeign();
  }

  /** The page's writes are flushed before an update, so any since then were a decoration's. */
  protected override ignoreOwnWrites(): void {
    const { text } = this.part.convert(this.part.given, this.target) as Default;
    if (this.target.getAttribute(this.part.attribute!) !== text) return;
    this.observer?.takeRecords();
    this.#countNewWrites();
  }

  /** Returns how often we have written the attribute since the last call. */
  #countNewWrites(): number {
    const counts = getOrCreate(ownWrites(), this.target, () => ({}));
    const total = (counts[this.place!.key] ??= 0);
    const count = total - this.#writeCount;
    this.#writeCount = total;
    return count;
  }
}

/** Stands in for the job and its observer, while the plan has the attribute. */
export const defaultAttributeChanged: AttributeCallback = ({ target, runner }, name) => {
  const planRunner = planRunnerOf(target);
  const stack = planRunner?.stackIn(name);
  if (!planRunner || !stack?.parts.some((part) => part.attributeChanged)) return;
  if (planRunner.isWriting(stack)) {
    if (name === 'tabindex') trackFocus(target);
    return;
  }
  const observingJobs = (): DefaultBinding[] =>
    runner.jobs
      .filter((job) => job instanceof DefaultBinding)
      .filter((job) => job.observes(target, name));
  // A default that follows a function has a job already, whose observer will report this.
  if (observingJobs().length) return;
  planRunner.handOver(stack.place.key);
  for (const job of observingJobs()) job.overwritten();
};
