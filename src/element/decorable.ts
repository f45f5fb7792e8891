import { Registry } from '../decorator/registry.js';
import type { FlagOf, States } from '../state/option-set.js';
import { Schema, type DecorableOptions, type DefaultStates } from '../state/schema.js';
import { registries, registryOf } from './classes.js';
import { DecorableMixin, type ElementClass } from './mixin.js';
import { isServer, prerendered } from './server.js';
import type { Constructor, DecorableClass, FlagsOfClass } from './types.js';

/**
 * Gives a custom element class a bitflag `state`, and a registry of decorations for its states.
 * On a class that is already decorable, it adds flags.
 */
export function Decorable<
  Base extends Constructor<HTMLElement>,
  const S extends States = Base extends { State: object } ? [] : DefaultStates,
>(
  Base: Base,
  options?: DecorableOptions<S, FlagsOfClass<Base>>,
): DecorableClass<Base, FlagOf<S> | FlagsOfClass<Base>>;
export function Decorable(Base: ElementClass, options?: DecorableOptions): ElementClass {
  if (!Base?.prototype?.setAttribute) {
    throw new TypeError('Decorable takes an element class, as in Decorable(HTMLElement).');
  }
  const parent = registryOf(Base);
  const schema = new Schema(options, parent?.schema);
  let Mixed = parent ? class extends Base {} : DecorableMixin(Base);
  if (!parent && isServer(Base)) Mixed = prerendered(Mixed);
  registries().set(Mixed, new Registry(schema, parent, Mixed));
  return Mixed;
}
