import { shared } from '../shared.js';
import type { Fixture } from './step.js';

/** The closed shadow roots that the mixin has seen. */
export const closedRoots = shared('roots', () => new WeakMap<object, ShadowRoot>());

/** An element's shadow root, open or closed. */
export const rootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedRoots().get(element);

/** What an element wears from outside any registry, for the mixin to attach on each connection. */
export const looseFixtures = shared(
  'fixtures',
  () => new WeakMap<object, Pick<Fixture, 'attach'>[]>(),
);
