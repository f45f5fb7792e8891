import { Decorator } from '../rules/decorator.js';
import { Registry } from '../rules/registry.js';
import type { StateController } from '../rules/state-controller.js';
import type { MaybeLit } from '../../dom/element.js';
import type { FlagOf, States } from '../state/option-set.js';
import {
  warnOfUnknownOptions,
  Schema,
  type AnyOptions,
  type DecorableOptions,
  type DefaultStates,
} from '../state/schema.js';
import type { FlagOfSources, Sources } from '../state/source.js';
import { decorators, legacyElements } from '../../support/protocol.js';
import { LitProperties } from './lit.js';
import { ObjectController } from './object-controller.js';

type DecoratorOf<T, Flag extends string> = T extends {
  decorator: infer Own extends { explain(): unknown };
}
  ? Own
  : Decorator<T, Flag>;

/**
 * Returns the decorator of any object, which gives it a state and rules without a mixin. An object
 * has only one, so `options` count only on the first call, and never for a decorable element.
 *
 * @example
 * ```ts
 * import { decoratorOf, style } from 'decorable';
 *
 * const page = decoratorOf(document.body, { states: ['busy'] });
 * page.prepare('busy', style({ cursor: 'wait' }));
 * page.state = 'busy';
 * document.body.style.cursor; // => 'wait'
 * ```
 */
export function decoratorOf<T extends object, const S extends States = DefaultStates>(
  target: T,
  options?: DecorableOptions<S>,
): DecoratorOf<T, FlagOf<S>>;
/**
 * Returns the decorator of any object. Each of the `sources` is a flag that follows something, such
 * as an attribute.
 */
export function decoratorOf<
  T extends object,
  const S extends States = [],
  Src extends Sources<T> = Sources<T>,
>(
  target: T,
  options?: DecorableOptions<S, never, Src>,
): DecoratorOf<T, FlagOf<S> | FlagOfSources<Src>>;
export function decoratorOf(target: object, options?: AnyOptions): unknown {
  if (Object(target) !== target) {
    throw new TypeError(`Cannot decorate ${String(target)}: pass an element or another object.`);
  }
  warnOfUnknownOptions(target, options);
  const known: unknown =
    decorators().get(target) ?? (legacyElements().has(target) && Reflect.get(target, 'decorator'));
  if (known) return known;

  const controller = new ObjectController(target, new Registry(new Schema(options)));
  (target as MaybeLit).addController?.(new LitProperties(controller as StateController<MaybeLit>));
  const decorator = new Decorator(controller);
  controller.startSources();
  decorators().set(target, decorator);
  // This comes last, since a source's function may call `decoratorOf` for the same target.
  controller.start();
  return decorator;
}
