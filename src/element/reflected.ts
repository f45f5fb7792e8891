import { Subject } from '../decorator/subject.js';
import { warn } from '../report.js';
import { StateAttribute } from './attribute.js';

/**
 * A subject whose state can also come from an attribute, from a class field, or from before an
 * upgrade. It decides which of these wins.
 */
export class Reflected<T extends HTMLElement & { state?: unknown }> extends Subject<T> {
  /** Whether the mixin's constructor has run. */
  constructed = false;
  /** Whether the element has ever been connected. Until then nothing is written to it. */
  protected started = false;
  protected readonly attribute = new StateAttribute(this.target, this.schema);
  /** Whether `attributeChangedCallback` hears of the attribute. */
  #observed = true;
  #setBeforeUpgrade = false;

  override get state(): number {
    this.catchUp();
    return super.state;
  }

  override change(bits: number): void {
    if (bits === this.state) return;
    // An element that is not defined yet is in its constructor, and what that sets is a default.
    if (!this.started && this.#spokenFor && this.target.matches?.(':defined') === false) return;
    this.attribute.overruled = true;
    super.change(bits);
  }

  /** Takes up a state that was set before the element was upgraded. It beats the attribute. */
  upgrade(state: unknown): void {
    this.readAttribute();
    this.#takeUp(state);
    this.#setBeforeUpgrade = true;
  }

  /** Follows the attribute without `attributeChangedCallback`. */
  observe(): void {
    this.#observed = false;
    const document = this.target.ownerDocument;
    if (!document) return;
    const { MutationObserver } = document.defaultView ?? globalThis;
    new MutationObserver(() => this.readAttribute()).observe(this.target, {
      attributeFilter: ['state'],
    });
  }

  readAttribute(again?: boolean): void {
    this.#takeUpField();
    const bits = this.attribute.read(again);
    if (bits !== undefined) super.change(bits);
  }

  /** Writes the attribute, unless there is none and its absence says the same. */
  reflect(): void {
    if (this.shown !== this.schema.initial || this.target.hasAttribute('state')) {
      this.attribute.write(this.shown);
    }
  }

  /** Takes up what has been set with no callback to tell of it. */
  protected catchUp(): void {
    if (this.#observed) this.#takeUpField();
    else this.readAttribute();
  }

  /** Whether the page has given a state, which beats a default. */
  get #spokenFor(): boolean {
    return this.#setBeforeUpgrade || this.target.hasAttribute('state');
  }

  /** A subclass's `state` field would hide the accessor. */
  #takeUpField(): void {
    const element = this.target;
    if (this.started || !this.constructed || !Object.hasOwn(element, 'state')) return;
    const { state } = element;
    delete element.state;
    if (!this.#spokenFor) this.#takeUp(state);
  }

  /** Whoever set this value has long returned, so a bad one can only be warned of. */
  #takeUp(state: unknown): void {
    try {
      super.change(this.parse(state));
      this.attribute.overruled = true;
    } catch (error) {
      warn(this.target, (error as Error).message);
    }
  }
}
