import { noChange } from 'lit';
import { AsyncDirective, directive, PartType } from 'lit/async-directive.js';
import type { DirectiveResult, ElementPart, PartInfo } from 'lit/async-directive.js';
import type { Decorations, Part } from './core/rules/part.js';
import { partsOf } from './core/rules/parts-of.js';
import { Runner } from './core/rules/runner.js';

class Decorate extends AsyncDirective {
  #runner?: Runner;
  #decorations: readonly unknown[] = [];
  #parts: Part[][] = [];

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.ELEMENT) {
      throw new TypeError('decorate() goes in an opening tag, as in <p ${decorate(…)}>.');
    }
  }

  render(..._decorations: unknown[]): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, decorations: unknown[]): typeof noChange {
    // An argument that is the same as before keeps its parts, and so keeps running.
    this.#parts = decorations.map((decoration, index) => {
      const kept = decoration === this.#decorations[index] ? this.#parts[index] : undefined;
      return kept ?? partsOf([decoration]);
    });
    this.#decorations = decorations;
    this.#runner ??= new Runner(element, this);
    if (this.isConnected) this.reconnected();
    return noChange;
  }

  requestUpdate(): void {
    if (this.isConnected) this.#runner!.apply(this.#parts.flat(), 'rendered', 'none');
  }

  protected override disconnected(): void {
    this.#runner?.apply([], 'rendered', 'none');
  }

  protected override reconnected(): void {
    this.#runner?.apply(this.#parts.flat(), 'rendered', 'after a change');
  }
}

/**
 * A Lit directive that decorates the element in whose opening tag it stands: `<p ${decorate(style({
 * color }))}>`. The decorations are reverted when the arguments change, and while the element is
 * disconnected.
 */
export const decorate: <T = HTMLElement>(...decorations: Decorations<T>) => DirectiveResult =
  directive(Decorate);
