import { registryOf } from '../decorator/registry.js';
import { Decorable as decorable } from '../element/decorable.js';
import type { ElementClass } from '../element/mixin.js';
import type { DecorableOptions } from '../state/schema.js';
import { prerender } from './prerender.js';

// What Node and server workers import. A browser's bundle starts from ../index.ts, and has none of this folder.
export * from '../index.js';

/** Whether a class is built on the stand-in for the DOM that Lit renders with on a server. */
const isServer = (type: ElementClass): boolean => !('ownerDocument' in type.prototype);

export function Decorable(Base: ElementClass, options?: DecorableOptions): ElementClass {
  const Mixed: ElementClass = decorable(Base, options);
  if (isServer(Base) && !registryOf(Base)) prerender(Mixed, Base);
  return Mixed;
}
