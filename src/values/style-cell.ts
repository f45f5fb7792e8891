import { getOrCreate, shared } from '../support/shared.js';
import { Cell } from './cell.js';
import type { Declaration, Styled } from './inline-declaration.js';
import { InlineStyle, type AppliedDeclaration } from './inline-style.js';

const styles = /* @__PURE__ */ shared('styles', () => new WeakMap<Styled, InlineStyle>());

/** One property of inline style, by the name that it was declared with. Others may overlap it. */
export class StyleCell extends Cell {
  readonly #style: InlineStyle;
  #shown?: AppliedDeclaration;
  /** What came with a clone, and has to go even if it is never shown. */
  #cloned?: Declaration;

  constructor(element: Styled) {
    super();
    this.#style = getOrCreate(styles(), element, () => new InlineStyle(element));
    this.#style.open();
  }

  get isIntact(): boolean {
    if (!this.#shown) return true;
    this.#style.recordForeignWrites(this.#shown.declaration);
    return !this.#style.isOverwritten(this.#shown);
  }

  save(declaration: Declaration, cloned: boolean): void {
    if (!this.#shown) this.#style.recordForeignWrites(declaration);
    else if (!this.isIntact) this.forgetUnranked();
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
    if (!this.#shown && this.#cloned) this.#style.write(this.#cloned);
    else if (this.#shown && this.#shown.claim !== this.top) this.#swap(!this.isIntact);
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

  #swap(inPlace: boolean): void {
    const { top: claim } = this;
    const gone = this.#shown;
    const next = claim ? { claim, declaration: claim.value as Declaration } : undefined;
    this.#shown = next;
    this.#style.replace(gone, next, inPlace);
  }
}
