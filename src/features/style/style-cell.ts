/**
 * The cell for one property of inline style. It decides which claim shows, and leaves the writing
 * to the element's `InlineStyle`, since other properties may overlap this one. That is open from
 * the cell's creation until its last claim is withdrawn.
 */
import { getOrCreate, shared } from '../../support/shared.js';
import { Cell } from '../../values/cell.js';
import type { Declaration, Styled } from './inline-declaration.js';
import { InlineStyle, type AppliedDeclaration } from './inline-style.js';

const styles = /* @__PURE__ */ shared('styles', () => new WeakMap<Styled, InlineStyle>());

/** There is one for each declared name, so `margin` and `margin-top` have separate cells. */
export class StyleCell extends Cell {
  readonly #style: InlineStyle;
  #shown?: AppliedDeclaration;
  /** A declaration that was copied by cloning. It has to be removed even if no claim ever shows. */
  #cloned?: Declaration;

  constructor(element: Styled) {
    super();
    this.#style = getOrCreate(styles(), element, () => new InlineStyle(element));
    this.#style.open();
  }

  // `isUnchanged` comes first so that a changed value is not yet recorded as foreign. A function's
  // undo may be about to change it back.
  get isIntact(): boolean {
    const shown = this.#shown;
    return !shown || (this.#style.isUnchanged(shown.declaration) && !this.#detectOverwrite(shown));
  }

  save(declaration: Declaration, cloned: boolean): void {
    if (!this.#shown) this.#style.recordForeignWrites(declaration);
    else if (this.#detectOverwrite(this.#shown)) this.forgetUnranked();
    if (cloned && this.#style.claimFromClone(declaration)) this.#cloned = declaration;
  }

  show(): void {
    const shown = this.#shown;
    if (shown?.claim !== this.top) this.#swap(false);
    else if (!this.#style.isUnchanged(shown.declaration)) this.#style.write(shown.declaration);
  }

  assumeShown(): void {
    const claim = this.top!;
    this.#shown = { claim, declaration: claim.value as Declaration };
    this.#style.assume(this.#shown);
  }

  fallBack(): void {
    const shown = this.#shown;
    if (!shown) {
      if (this.#cloned) this.#style.write(this.#cloned);
    } else if (shown.claim !== this.top) {
      // If someone has overwritten our declaration, the next one stays below theirs too.
      this.#swap(this.#detectOverwrite(shown));
    }
    if (!this.top) this.#style.close();
  }

  recover(afterUndo: boolean): void {
    const shown = this.#shown;
    if (!shown) return;
    const wanted = afterUndo ? (this.rankedValues as Declaration[]) : [];
    this.#style.recordForeignWrites(shown.declaration, (name, reading) =>
      wanted.some(({ longhands }) => longhands.get(name) === reading),
    );
    if (this.#style.isOverwritten(shown)) this.#swap(false);
    else this.show();
  }

  /** Records foreign writes, and returns whether one of them overrides our declaration. */
  #detectOverwrite(shown: AppliedDeclaration): boolean {
    this.#style.recordForeignWrites(shown.declaration);
    return this.#style.isOverwritten(shown);
  }

  #swap(inPlace: boolean): void {
    const { top: claim } = this;
    const previous = this.#shown;
    const next = claim ? { claim, declaration: claim.value as Declaration } : undefined;
    this.#shown = next;
    this.#style.replace(previous, next, inPlace);
  }
}
