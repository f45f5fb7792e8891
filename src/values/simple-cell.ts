import { Cell } from './cell.js';

const NOTHING = Symbol();

/** A cell whose place can be read and written whole, and overlaps no other. */
export abstract class SimpleCell<T> extends Cell {
  protected readonly target: T;
  readonly name: string;
  /** What was there before any claim. */
  protected saved: unknown;
  /** What it reads as while nothing is there. */
  protected empty: unknown = null;
  #written: unknown = NOTHING;
  /** What it read as when it was last written or saved. */
  #lastReading: unknown = NOTHING;

  constructor(target: T, name: string) {
    super();
    this.target = target;
    this.name = name;
  }

  protected abstract read(): unknown;

  /** Gives what it now reads as. */
  protected abstract write(value: unknown): unknown;

  get isIntact(): boolean {
    return this.#lastReading !== NOTHING && this.readsAs(this.#lastReading);
  }

  save(value: unknown, cloned: boolean): void {
    if (!this.isIntact) this.#saveForeignValue();
    if (
      cloned &&
      this.#written === NOTHING &&
      Object.is(value, this.#lastReading) &&
      this.saveEmpty()
    ) {
      this.#written = value;
    }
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
    } else if (this.#written !== NOTHING && this.isIntact) {
      this.#written = NOTHING;
      this.restore();
    }
  }

  recover(afterUndo: boolean): void {
    if (!this.top || this.isIntact) return;
    if (!afterUndo || !this.rankedValues.some((value) => this.readsAs(value))) this.saveCurrent();
    this.#written = NOTHING;
    this.#lastReading = this.read();
    this.show();
  }

  /** Counts what it reads as now as what it was left with. */
  reread(): void {
    this.#lastReading = this.read();
  }

  /** Counts what is there as someone else's, even if it is equal to ours. */
  markAsForeign(): void {
    this.#lastReading = NOTHING;
  }

  protected readsAs(reading: unknown): boolean {
    return Object.is(reading, this.read());
  }

  /** The value to write for a claim's. */
  protected resolve(value: unknown): unknown {
    return value;
  }

  /** Saves the present value, and gives it. */
  protected saveCurrent(): unknown {
    return (this.saved = this.read());
  }

  /** Saves an empty place in its stead, if a clone could have brought it. */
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
