/**
 * The life cycle of a decorated object, as a state machine. A controller keeps one `Lifecycle`, and
 * changes it only through `nextStage`. docs/architecture.md has the diagram.
 */

/** The stage that an object has reached. */
export type Lifecycle =
  /** The constructor of the base class or of the mixin is running. */
  | 'constructing'
  /** A subclass's constructor may be running. It must add no attribute, and lacks its fields. */
  | 'constructed'
  /** All constructors have returned, so a user's function may read the element. */
  | 'initialized'
  /** The first connection has read the attributes, and is connecting the sources. */
  | 'connecting'
  /** It is in a document, but Lit has yet to render it. */
  | 'connected'
  | 'rendered'
  /** `moveBefore` is running its callbacks, which must not end any decoration. */
  | 'moving'
  | 'disconnected';

export type LifecycleEvent =
  | 'endConstructor'
  | 'initialize'
  | 'connectSources'
  | 'connect'
  | 'render'
  | 'beginMove'
  | 'endMove'
  | 'disconnect'
  /** An object that is not a decorable element gets no callbacks, and always counts as rendered. */
  | 'skipCallbacks';

const NEXT: Record<Lifecycle, Partial<Record<LifecycleEvent, Lifecycle>>> = {
  constructing: { endConstructor: 'constructed', skipCallbacks: 'rendered' },
  constructed: { initialize: 'initialized' },
  initialized: { connectSources: 'connecting' },
  connecting: { connect: 'connected' },
  connected: { render: 'rendered', disconnect: 'disconnected' },
  rendered: { beginMove: 'moving', disconnect: 'disconnected' },
  moving: { endMove: 'rendered' },
  disconnected: { connect: 'connected' },
};

/** The stage after an event. An event that does not apply to a stage leaves it as it is. */
export const nextStage = (stage: Lifecycle, event: LifecycleEvent): Lifecycle =>
  NEXT[stage][event] ?? stage;

/** What a part needs of its element before it applies. A disconnection ends the last two. */
export type Requirement = 'construction' | 'first connection' | 'connection' | 'render';

export function meets(stage: Lifecycle, requirement: Requirement): boolean {
  const isRendered = stage === 'rendered' || stage === 'moving';
  switch (requirement) {
    case 'construction':
      return stage !== 'constructing';
    case 'first connection':
      return isRendered || stage === 'connected' || stage === 'disconnected';
    case 'connection':
      return isRendered || stage === 'connected';
    case 'render':
      return isRendered;
  }
}
