/**
 * The entry point for Node and server workers. It has the same exports as ../index.ts, but its
 * `Decorable` also prepares a class for Lit's server renderer. A browser's bundle never includes
 * this folder.
 */
import { registryOf } from '../core/rules/registry.js';
import { Decorable as decorable } from '../core/element/decorable.js';
import type { ElementClass } from '../core/element/mixin.js';
import type { DecorableOptions } from '../core/state/schema.js';
import { prerender } from './prerender.js';

export * from '../index.js';

/** Whether a class extends the DOM shim of Lit's server renderer, and not a full DOM. */
const isServer = (type: ElementClass): boolean => !('ownerDocument' in type.prototype);

export function Decorable(Base: ElementClass, options?: DecorableOptions): ElementClass {
  const Mixed: ElementClass = decorable(Base, options);
  if (isServer(Base) && !registryOf(Base)) prerender(Mixed, Base);
  return Mixed;
}
