/**
 * The cell of a place that is read and written whole. It remembers how the place read after our
 * last write. If it reads differently later, someone else has written there.
 */
import { Cell } from './cell.js';

const NOTHING = Symbol();

export abstract class SimpleCell<T> extends Cell {
  protected readonly target: T;
  readonly name: string;
  /** What to restore after the last claim. */
  protected saved: unknown;
  /** What the place reads as while nothing is there. */
  protected empty: unknown = null;
  /** The value of ours that shows. It is `NOTHING` while the saved value does. */
  #written: unknown = NOTHING;
  /** What the place read as when it was last written or saved. A setter may normalize a value. */
  #lastReading: unknown = NOTHING;

  constructor(target: T, name: string) {
    super();
    this.target = target;
    this.name = name;
  }

  get isIntact(): boolean {
    return this.#lastReading !== NOTHING && this.readsAs(this.#lastReading);
  }

  save(value: unknown, mayBeOurs: boolean): void {
    if (!this.isIntact) this.#saveForeignValue();
    const isCopy = mayBeOurs && this.#written === NOTHING && Object.is(value, this.#lastReading);
    if (isCopy && this.saveEmpty()) this.#written = value;
  }

  show(): void {
    const value = this.resolve(this.top!.value);
    const before = this.#written === NOTHING ? this.#lastReading : this.#written;
    if (!Object.is(value, before) || !this.isIntact) this.#lastReading = this.write(value);
    this.#written = value;
  }

  assumeShown(): void {
    this.saved = this.empty;
    this.#lastReading = this.#written = this.resolve(this.top!.value);
  }

  fallBack(): void {
    if (this.top) {
      if (this.isIntact) this.show();
      // Someone else's value stays, but a removal leaves a gap that a default has to fill.
      else if (this.isDefault(this.top.value) && this.read() === null) this.recover(false);
    } else if (this.#written !== NOTHING && this.isIntact) {
      this.#written = NOTHING;
      this.restore();
    }
  }

  recover(afterUndo: boolean): void {
    if (!this.top || this.isIntact) return;
    const isOurs = afterUndo && this.rankedValues.some((value) => this.readsAs(value));
    if (!isOurs) this.saveCurrent();
    this.#written = NOTHING;
    this.#lastReading = this.read();
    this.show();
  }

  /** Accepts the present reading as the result of our own write. */
  reread(): void {
    this.#lastReading = this.read();
  }

  /** Treats what is there as someone else's, even if it equals our value. */
  markAsForeign(): void {
    this.#lastReading = NOTHING;
  }

  protected abstract read(): unknown;

  /** Returns what the place reads as afterwards. */
  protected abstract write(value: unknown): unknown;

  protected readsAs(reading: unknown): boolean {
    return Object.is(reading, this.read());
  }

  /** What to write for the value of a claim. */
  protected resolve(value: unknown): unknown {
    return value;
  }

  /** Whether a value is only a default, which gives way to the saved one. */
  protected isDefault(_value: unknown): boolean {
    return false;
  }

  /** Saves the present value, and returns it. */
  protected saveCurrent(): unknown {
    this.saved = this.read();
    return this.saved;
  }

  /** Saves an empty place instead of a clone's value. Returns `false` if a clone cannot have one. */
  protected saveEmpty(): boolean {
    this.saved = this.empty;
    return true;
  }

  protected restore(): void {
    this.write(this.saved);
  }

  #saveForeignValue(): void {
    this.#lastReading = this.saveCurrent();
    this.#written = NOTHING;
    this.forgetUnranked();
  }
}
