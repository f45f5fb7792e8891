import { pageWide } from './shared.js';

// All that one release may expect of another. docs/architecture.md has it in words.

/** On a built-in: a list of steps. Another release calls it as an effect if one of them lasts. */
export const STEPS = Symbol.for('decorable.steps');

export interface Step {
  run?(target: never): unknown;
  readonly lasts?: boolean;
}

/** The decorator of each object, whichever release made it. */
export const decorators = pageWide('decorable.decorators', () => new WeakMap<object, object>());

/** Release 0.1 lists its elements here, and makes their decorators only when asked. */
export const legacyElements = /* @__PURE__ */ pageWide(
  'decorable.subjects',
  () => new WeakMap<object, unknown>(),
);

/** The closed shadow roots that a release has seen. */
export const closedRoots = pageWide('decorable.roots', () => new WeakMap<object, ShadowRoot>());

/** One call of `animate`. */
export interface Watcher {
  /** Told just before an object changes, and whether the change has to wait its turn. */
  watch(target: object, waits: boolean): void;
  /** Starts the tweens so far. A nested call does this first, and then adds to `outcomes`. */
  play(): void;
  readonly outcomes: Promise<boolean>[];
}

/** Holds the innermost call of `animate` whose block is running. */
export const animation = pageWide<{ watcher?: Watcher }>('decorable.current', () => ({}));
