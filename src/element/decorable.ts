import { Registry, registries, registryOf } from '../decorator/registry.js';
import type { FlagOf, States } from '../state/option-set.js';
import {
  Schema,
  type AnyOptions,
  type DecorableOptions,
  type DefaultStates,
} from '../state/schema.js';
import type { FlagOfSources, PropertiesOf, Sources, SourcesWith } from '../state/source.js';
import { addFormCallbacks } from './form-callbacks.js';
import { DecorableMixin, type ElementClass } from './mixin.js';
import { observedAttributesOf } from './observed.js';
import type {
  AbstractConstructor,
  DecorableClass,
  FlagsOfClass,
  FormCallbacks,
  Instance,
} from './types.js';

/**
 * Gives a custom element class a bitflag `state`, and a registry of decorations for its states.
 * On a class that is already decorable, it adds flags.
 */
export function Decorable<
  Base extends AbstractConstructor<HTMLElement>,
  const S extends States = Base extends { State: object } ? [] : DefaultStates,
>(
  Base: Base,
  options?: DecorableOptions<S, FlagsOfClass<Base>>,
): DecorableClass<Base, FlagOf<S> | FlagsOfClass<Base>>;
/** The same, with flags that follow the element. */
export function Decorable<
  Base extends AbstractConstructor<HTMLElement>,
  const S extends States = [],
  Src = Sources<Instance<Base>>,
>(
  Base: Base,
  options?: DecorableOptions<S, FlagsOfClass<Base>, SourcesWith<Instance<Base>, Src>>,
): DecorableClass<
  Base,
  FlagOf<S> | FlagsOfClass<Base> | FlagOfSources<Src>,
  PropertiesOf<Src> & FormCallbacks
>;
export function Decorable(Base: ElementClass, options?: AnyOptions): ElementClass {
  if (!Base?.prototype?.setAttribute) {
    throw new TypeError('Decorable takes an element class, as in Decorable(HTMLElement).');
  }
  const parent = registryOf(Base);
  const schema = new Schema(options, parent?.schema);
  // Lit makes its accessors when asked, and a source leaves those alone.
  if (parent) observedAttributesOf(Base);
  const Mixed = parent ? class extends Base {} : DecorableMixin(Base);
  registries().set(Mixed, new Registry(schema, parent, Mixed));
  addFormCallbacks(Mixed);
  for (const declared of schema.sources.slice(parent?.schema.sources.length)) {
    declared.source.define?.(Mixed as never, declared as never);
  }
  return Mixed;
}
