import { Registry, registries, registryOf } from '../rules/registry.js';
import type { FlagOf, States } from '../state/option-set.js';
import {
  warnOfUnknownOptions,
  Schema,
  type AnyOptions,
  type DecorableOptions,
  type DefaultStates,
} from '../state/schema.js';
import type { FlagOfSources, PropertiesOf, Sources } from '../state/source.js';
import type { StateList } from '../state/state-list.js';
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
 * As `Sources`, but each function's element also has the sources' properties and `stateList`.
 * If every source is a function, `Src` is `never` while TypeScript checks a call of `computed`, and
 * only `Name` is known.
 */
type SourcesWith<T, Flag extends string, Name extends string, Src> = {
  [Key in keyof Src]: [Src] extends [never] ? unknown : Src[Key];
} & Record<Name, unknown> &
  Sources<SourcedElement<T, Flag, [Src] extends [never] ? Record<Name, unknown> : Src>>;

type SourcedElement<T, Flag extends string, Src> = T &
  PropertiesOf<Src> & { readonly stateList: StateList<Flag | FlagOfSources<Src>> };

/**
 * Gives a custom element class a bitflag `state`, and a registry of decorations that are applied
 * and reverted as the state changes. On a class that is already decorable, it adds flags.
 *
 * @param options `states` names the flags. By default they are `disabled`, `favorite` and
 * `selected`.
 *
 * @example
 * ```ts
 * import { Decorable, style } from 'decorable';
 *
 * class Task extends Decorable(HTMLElement, { states: ['urgent', 'done'] }) {}
 * Task.prepare('done', style({ textDecoration: 'line-through' }));
 * customElements.define('x-task', Task);
 *
 * const task = new Task();
 * task.state |= Task.State.done;
 * task.stateList.value; // => 'done'
 * ```
 */
export function Decorable<
  Base extends AbstractConstructor<HTMLElement>,
  const S extends States = Base extends { State: object } ? [] : DefaultStates,
>(
  Base: Base,
  options?: DecorableOptions<S, FlagsOfClass<Base>>,
): DecorableClass<Base, FlagOf<S> | FlagsOfClass<Base>>;
/**
 * Gives a custom element class a bitflag `state`, and a registry of decorations. Each of the
 * `sources` is a flag that follows something, such as an attribute.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, style } from 'decorable';
 *
 * class Details extends Decorable(HTMLElement, { sources: { open: attribute() } }) {}
 * Details.prepare('open', style({ height: 'auto' }));
 * ```
 */
export function Decorable<
  Base extends AbstractConstructor<HTMLElement>,
  const S extends States = [],
  // TypeScript infers no `Src` if every source is a function, but it does infer their names.
  Name extends string = never,
  Src = Record<Name, unknown>,
>(
  Base: Base,
  options?: DecorableOptions<
    S,
    FlagsOfClass<Base>,
    SourcesWith<Instance<Base>, NoInfer<FlagOf<S> | FlagsOfClass<Base>>, Name, Src>
  >,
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
  // Reading this makes Lit create its accessors, which a source must find in order to leave them.
  if (parent) observedAttributesOf(Base);
  const Mixed = parent ? class extends Base {} : DecorableMixin(Base);
  registries().set(Mixed, new Registry(schema, parent, Mixed));
  warnOfUnknownOptions(Mixed.prototype as object, options);
  const firstSource = parent?.schema.sources.length ?? 0;
  addFormCallbacks(Mixed, firstSource);
  for (const declared of schema.sources.slice(firstSource)) {
    declared.source.define?.(Mixed, declared);
  }
  return Mixed;
}
