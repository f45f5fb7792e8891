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
  #reading: unknown = NOTHING;

  constructor(target: T, name: string) {
    super();
    this.target = target;
    this.name = name;
  }

  protected abstract read(): unknown;

  /** Gives what it now reads as. */
  protected abstract write(value: unknown): unknown;

  get intact(): boolean {
    return this.#reading !== NOTHING && this.readsAs(this.#reading);
  }

  save(value: unknown, cloned: boolean): void {
    if (!this.intact) this.#saveTheirs();
    if (cloned && this.#written === NOTHING && Object.is(value, this.#reading) && this.blank()) {
      this.#written = value;
    }
  }

  show(): void {
    const value = this.resolve(this.top!.value);
    const before = this.#written === NOTHING ? this.#reading : this.#written;
    if (!Object.is(value, before) || !this.intact) this.#reading = this.write(value);
    this.#written = value;
  }

  assumeShown(): void {
    this.saved = this.empty;
    this.#reading = this.#written = this.resolve(this.top!.value);
  }

  settle(): void {
    if (this.top) {
      if (this.intact) this.show();
    } else if (this.#written !== NOTHING && this.intact) {
      this.#written = NOTHING;
      this.restore();
    }
  }

  recover(afterUndo: boolean): void {
    if (!this.top || this.intact) return;
    if (!afterUndo || !this.wanted.some((value) => this.readsAs(value))) this.keep();
    this.#written = NOTHING;
    this.#reading = this.read();
    this.show();
  }

  /** Counts what it reads as now as what it was left with. */
  reread(): void {
    this.#reading = this.read();
  }

  /** Counts what is there as someone else's, even if it is equal to ours. */
  disown(): void {
    this.#reading = NOTHING;
  }

  protected readsAs(reading: unknown): boolean {
    return Object.is(reading, this.read());
  }

  /** The value to write for a claim's. */
  protected resolve(value: unknown): unknown {
    return value;
  }

  /** Saves the present value, and gives it. */
  protected keep(): unknown {
    return (this.saved = this.read());
  }

  /** Saves an empty place in its stead, if a clone could have brought it. */
  protected blank(): boolean {
    this.saved = this.empty;
    return true;
  }

  protected restore(): void {
    this.write(this.saved);
  }

  #saveTheirs(): void {
    this.#reading = this.keep();
    this.#written = NOTHING;
    this.forgetUnranked();
  }
}
