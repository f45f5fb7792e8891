import { ensure, shared } from '../shared.js';

/** One place on a target that holds a value: an attribute, a class name, a CSS longhand. */
export interface Slot<T = object> {
  /** The same for every slot that means this place. */
  readonly key: string;
  read(target: T): unknown;
  /** `null` clears the place. */
  write(target: T, value: unknown): void;
  /** Whether it may read as something other than what was written. */
  readonly converts?: boolean;
  /** Returns a way back to the present value, where writing it again would not be enough. */
  save?(target: T, asBlank: boolean): () => void;
}

/** A position in the cascade of one stage. */
export interface Claimant {
  readonly stage: object;
  readonly rank: number;
  readonly running: boolean;
}

/** The wish of one job for one value. */
export interface Claim {
  readonly cell: Cell;
  readonly value: unknown;
  readonly by: Claimant;
}

const cells = shared('cells', () => new WeakMap<object, Map<string, Cell>>());
const NOTHING = Symbol();
const NONE: readonly Claim[] = [];

/**
 * Remembers and restores one slot of one target, for all the decorations that want it. The last
 * claim shows. What someone else writes is theirs, and is never undone.
 */
export class Cell {
  readonly #target: object;
  readonly #slot: Slot;
  /** Replaced, never grown: an array that is pushed to reserves room for 16 more. */
  #claims: readonly Claim[] = NONE;
  #written: unknown = NOTHING;
  /** What the slot read as when it was last written or saved. */
  #reading: unknown = NOTHING;
  #saved: unknown;

  static of(target: object, slot: Slot): Cell {
    const slots = ensure(cells(), target, () => new Map());
    return ensure(slots, slot.key, () => new Cell(target, slot));
  }

  constructor(target: object, slot: Slot) {
    this.#target = target;
    this.#slot = slot;
  }

  get top(): Claim | undefined {
    return this.#claims.at(-1);
  }

  /** Whether the slot still holds what this cell last wrote or saved. */
  get intact(): boolean {
    return this.#reading !== NOTHING && Object.is(this.#reading, this.#read());
  }

  /**
   * Stakes a claim, and saves a value that is not ours to come back to. While `starting`, one
   * that equals the claim's came with a clone, and counts as ours.
   */
  claim(value: unknown, by: Claimant, starting: boolean): Claim {
    const claims = this.#claims;
    // What a running function finds over other claims is another function's, and will be undone.
    if (!this.intact && !(by.running && claims.length)) this.#save(false);
    if (starting && this.#written === NOTHING && Object.is(value, this.#reading)) this.#save(true);

    // Within a stage the cascade orders claims; between stages, the latest wins.
    const claim = { cell: this, value, by };
    const above = claims.findIndex(
      (other) => other.by.stage === by.stage && other.by.rank > by.rank,
    );
    this.#claims = claims.toSpliced(above < 0 ? claims.length : above, 0, claim);
    return claim;
  }

  withdraw(claim: Claim): void {
    this.#claims = this.#claims.toSpliced(this.#claims.indexOf(claim), 1);
  }

  /** Writes the top claim's value, unless it is there already. */
  show(): void {
    const { value } = this.top!;
    const before = this.#written === NOTHING ? this.#reading : this.#written;
    if (!Object.is(value, before) || !this.intact) {
      this.#slot.write(this.#target, value);
      this.#reading = this.#slot.converts ? this.#read() : value;
    }
    this.#written = value;
  }

  /** After an undo wrote here. It put back either a claim's value or what lay under them all. */
  recover(): void {
    if (!this.top || this.intact) return;
    if (!this.#claims.some(({ value }) => Object.is(value, this.#read()))) this.#save(false);
    this.show();
  }

  /** After claims are withdrawn, falls back to the next one or to the saved value. */
  settle(): void {
    if (this.top) {
      if (this.intact) this.show();
    } else if (cells().get(this.#target)!.delete(this.#slot.key)) {
      if (this.#written !== NOTHING && this.intact) this.#restore();
    }
  }

  /** Treats the present value as someone else's, so that it stays. */
  disown(): void {
    this.#reading = NOTHING;
  }

  #read(): unknown {
    return this.#slot.read(this.#target);
  }

  #restore(): void {
    if (this.#slot.save) (this.#saved as () => void)();
    else this.#slot.write(this.#target, this.#saved);
  }

  #save(asBlank: boolean): void {
    this.#reading = this.#read();
    this.#written = NOTHING;
    this.#saved = this.#slot.save?.(this.#target, asBlank) ?? (asBlank ? null : this.#reading);
  }
}
