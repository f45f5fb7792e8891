import { ensure, shared } from '../support/shared.js';
import { Cell } from './cell.js';
import type { Declaration, Styled } from './inline-declaration.js';
import { InlineStyle, type Written } from './inline-style.js';

const styles = /* @__PURE__ */ shared('styles', () => new WeakMap<Styled, InlineStyle>());

/** One property of inline style, by the name that it was declared with. Others may overlap it. */
export class StyleCell extends Cell {
  readonly #style: InlineStyle;
  #shown?: Written;
  /** What came with a clone, and has to go even if it is never shown. */
  #cloned?: Declaration;

  constructor(element: Styled) {
    super();
    this.#style = ensure(styles(), element, () => new InlineStyle(element));
    this.#style.open();
  }

  get intact(): boolean {
    if (!this.#shown) return true;
    this.#style.notice(this.#shown.declaration);
    return !this.#style.isOverruled(this.#shown);
  }

  save(declaration: Declaration, cloned: boolean): void {
    if (!this.#shown) this.#style.notice(declaration);
    else if (!this.intact) this.forgetUnranked();
    if (cloned && this.#style.disown(declaration)) this.#cloned = declaration;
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

  settle(): void {
    if (!this.#shown && this.#cloned) this.#style.write(this.#cloned);
    else if (this.#shown && this.#shown.claim !== this.top) this.#swap(!this.intact);
    if (!this.top) this.#style.close();
  }

  recover(afterUndo: boolean): void {
    const shown = this.#shown;
    if (!shown) return;
    const wanted = afterUndo ? (this.wanted as Declaration[]) : [];
    this.#style.notice(shown.declaration, (name, reading) =>
      wanted.some(({ longhands }) => longhands.get(name) === reading),
    );
    if (this.#style.isOverruled(shown)) this.#swap(false);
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
