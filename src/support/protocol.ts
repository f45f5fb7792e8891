/**
 * Everything that one release of the library may expect of another on the same page. Published
 * releases rely on these keys and shapes, so none of them can change. See "Copies and releases" in
 * docs/architecture.md.
 */
import { pageWide } from './shared.js';

/** The key of a built-in's steps. To another release it is an effect if a step has `lasts`. */
export const STEPS = Symbol.for('decorable.steps');

export interface Step {
  run?(target: never): unknown;
  readonly lasts?: boolean;
}

/** The decorator of each object, whichever release made it. */
export const decorators = pageWide('decorable.decorators', () => new WeakMap<object, object>());

/** The elements of release 0.1, which creates a decorator only when `decorator` is first read. */
export const legacyElements = /* @__PURE__ */ pageWide(
  'decorable.subjects',
  () => new WeakMap<object, unknown>(),
);

/** The closed shadow roots that a release has seen. */
export const closedRoots = pageWide('decorable.roots', () => new WeakMap<object, ShadowRoot>());

/** One call of `animate`. */
export interface Watcher {
  /** Called just before an object changes. `waits` is true if the change is queued. */
  watch(target: object, waits: boolean): void;
  /** Animates the changes so far. A nested call does this first, and later adds to `outcomes`. */
  play(): void;
  readonly outcomes: Promise<boolean>[];
}

/** Holds the innermost call of `animate` whose block is running. */
export const animation = pageWide<{ watcher?: Watcher }>('decorable.current', () => ({}));
