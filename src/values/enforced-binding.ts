import { windowOf } from '../dom/element.js';
import { LoopGuard } from '../support/loop-guard.js';
import { attempt, warn } from '../support/report.js';
import { ValueBinding } from './value-binding.js';

const GAVE_UP = 'Gave up on a value that other code always changes back: stop one of the two.';

/** Holds a value, and by the next microtask puts it back if other code has written over it. */
export class EnforcedBinding extends ValueBinding<Element> {
  protected observer?: MutationObserver;
  #loopGuard?: LoopGuard;
  /** Whether its last blur was none of the user's choosing. */
  #wantsFocus = false;

  override flush(): void {
    const records = this.observer?.takeRecords();
    if (!records?.length) return;
    this.heard(records);
    queueMicrotask(() => this.#check());
  }

  override withdraw(): void {
    this.flush();
    this.observer = void this.observer?.disconnect();
    if (this.part.attribute === 'tabindex') this.target.removeEventListener('blur', this);
    super.withdraw();
  }

  override start(): void {
    super.start();
    // What an edit has just written is no reason to contest the place.
    if (this.part.runsEveryUpdate && !this.ownClaim) this.observer?.takeRecords();
    if (this.observer) return;
    const name = this.part.attribute!;
    this.observer = new (windowOf(this.target).MutationObserver)((records) => {
      this.heard(records);
      this.#check();
    });
    // A filter passes no attribute that has a namespace, and minds the case.
    const attributeFilter = /[:A-Z]/.test(name) ? undefined : [name];
    this.observer.observe(this.target, { attributes: true, attributeFilter });
    if (name === 'tabindex') this.target.addEventListener('blur', this);
  }

  /** Chromium takes the focus away with `tabindex`, and says nothing of that in an inactive window. */
  handleEvent(): void {
    const { target } = this;
    const { activeElement } = target.getRootNode() as Partial<DocumentOrShadowRoot>;
    this.#wantsFocus = !target.hasAttribute('tabindex') || activeElement === target;
  }

  protected heard(_records: MutationRecord[]): void {
    this.contestPlace();
  }

  /** It may have been withdrawn while it waited. */
  protected get enforces(): boolean {
    return !!this.ownClaim && !!this.observer;
  }

  #check(): void {
    if (!this.enforces || this.cell!.isIntact) return;
    this.#loopGuard ??= new LoopGuard(
      () => this.enforces && attempt(() => this.#recover()),
      () => warn(this.target, GAVE_UP),
    );
    this.#loopGuard.run();
  }

  #recover(): void {
    this.cell!.recover(false);
    const element = this.target as HTMLElement;
    const { activeElement, body } = element.ownerDocument;
    if (this.#wantsFocus && activeElement === body) element.focus({ preventScroll: true });
    // An inactive window will tell of no later blur.
    if (this.#wantsFocus && element.ownerDocument.hasFocus()) this.#wantsFocus = false;
  }
}
