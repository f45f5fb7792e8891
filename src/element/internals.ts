import type { Schema } from '../state/schema.js';

/** The `ElementInternals` of one element, and the custom states in them. */
export class Internals {
  /** Shared with the element's own classes, since they can be attached only once. */
  attached?: ElementInternals | null;
  readonly #element: HTMLElement;
  /** The flags that `:state()` matches. */
  #marked = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get states(): CustomStateSet | undefined {
    return this.#attach()?.states;
  }

  /** Also one that is closed and was declared in markup, which nothing else can reach. */
  get shadowRoot(): ShadowRoot | null | undefined {
    return this.#attach()?.shadowRoot;
  }

  /** Updates the custom states that have changed, and so none that are the element's own. */
  mark(schema: Schema, state: number): void {
    for (const name of schema.names(this.#marked & ~state)) this.states?.delete(name);
    for (const name of schema.names(state & ~this.#marked)) this.states?.add(name);
    this.#marked = state;
  }

  #attach(): ElementInternals | null {
    if (this.attached !== undefined) return this.attached;
    try {
      return (this.attached = this.#element.attachInternals());
    } catch {
      // A customized built-in, `disabledFeatures`, or a DOM that has no internals.
      return (this.attached = null);
    }
  }
}
