import { noChange } from 'lit';
import { AsyncDirective, directive, PartType } from 'lit/async-directive.js';
import type { DirectiveResult, ElementPart, PartInfo } from 'lit/async-directive.js';
import type { Decoration } from './decorations/decoration.js';
import { Stage } from './stage/stage.js';
import { stepsOf, type Step } from './stage/step.js';

class Decorate extends AsyncDirective {
  #stage?: Stage;
  #decorations: readonly unknown[] = [];
  #steps: Step[][] = [];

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
    // An argument that is the same as before keeps its steps, and so keeps running.
    this.#steps = decorations.map((decoration, index) => {
      const kept = decoration === this.#decorations[index] ? this.#steps[index] : undefined;
      return kept ?? stepsOf([decoration]);
    });
    this.#decorations = decorations;
    this.#stage ??= new Stage(element);
    if (this.isConnected) this.reconnected();
    return noChange;
  }

  protected override disconnected(): void {
    this.#stage?.show([], 'all');
  }

  protected override reconnected(): void {
    this.#stage?.show(this.#steps.flat(), 'after a change');
  }
}

/**
 * Decorates the element that it is placed on: `<p ${decorate(style({ color }))}>`. Undone when
 * its arguments change, and while the element is disconnected.
 */
export const decorate: <T = HTMLElement>(...decorations: Decoration<T>[]) => DirectiveResult =
  directive(Decorate);
