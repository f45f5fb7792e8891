// Where an element is in its life. Each part holds from some phase on, so the order matters.
// Anything that is not a decorable element counts as rendered.

/** The constructor of its base class is running. */
export const CONSTRUCTING = 0;
/** It has never been connected. A subclass's constructor may be running, and may add no attribute. */
export const CONSTRUCTED = 1;
/** It has been connected, but is not now. */
export const DISCONNECTED = 2;
/** It is connected, but Lit has yet to render it. */
export const CONNECTED = 3;
export const RENDERED = 4;

export type Phase = 0 | 1 | 2 | 3 | 4;
