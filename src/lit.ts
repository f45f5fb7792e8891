import { noChange } from 'lit';
import { AsyncDirective, directive, PartType } from 'lit/async-directive.js';
import type { DirectiveResult, ElementPart, PartInfo } from 'lit/async-directive.js';
import type { Decorations, Part } from './decorator/part.js';
import { partsOf } from './decorator/parts-of.js';
import { RENDERED } from './decorator/phase.js';
import { Runner } from './decorator/runner.js';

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

  refresh(): void {
    if (this.isConnected) this.#runner!.update(this.#parts.flat(), RENDERED, 'none');
  }

  protected override disconnected(): void {
    this.#runner?.update([], RENDERED, 'none');
  }

  protected override reconnected(): void {
    this.#runner?.update(this.#parts.flat(), RENDERED, 'after a change');
  }
}

/**
 * Decorates the element that it is placed on: `<p ${decorate(style({ color }))}>`. Undone when
 * its arguments change, and while the element is disconnected.
 */
export const decorate: <T = HTMLElement>(...decorations: Decorations<T>) => DirectiveResult =
  directive(Decorate);
