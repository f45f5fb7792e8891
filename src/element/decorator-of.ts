import { Decorator } from '../decorator/decorator.js';
import { Registry } from '../decorator/registry.js';
import { StateController } from '../decorator/state-controller.js';
import type { MaybeLit } from '../dom/element.js';
import type { FlagOf, States } from '../state/option-set.js';
import {
  Schema,
  type AnyOptions,
  type DecorableOptions,
  type DefaultStates,
} from '../state/schema.js';
import type { FlagOfSources, Sources } from '../state/source.js';
import { decorators, legacyElements } from '../support/protocol.js';
import { attempt } from '../support/report.js';
import type { ElementController } from './element-controller.js';
import { reevaluateForRender } from './lit.js';

type DecoratorOf<T, Flag extends string> = T extends {
  decorator: infer Own extends { explain(): unknown };
}
  ? Own
  : Decorator<T, Flag>;

/** The controller of an object that is not decorable. */
export class ObjectController extends StateController {
  /** For an element that an upgrade makes decorable after all. */
  transferTo(host: ElementController): void {
    for (const follower of this.sourceControllers) follower.disconnect?.();
    this.sourceControllers = [];
    for (const { condition, parts } of this.registry.rules) {
      this.setRule(condition);
      attempt(() => host.setRule(condition, parts));
    }
    if (!this.ownFlags) return;
    host.upgradeProperty('state', this.schema.names(this.ownFlags));
    host.earlyValues!.markPreset('state');
  }

  protected beforeFirstState(): void {
    this.notifySources('connect');
  }

  protected transition(previous: number): void {
    if (previous !== this.committedState) this.applyDecorations('all');
  }
}

/** The one decorator of any object. `options` count on the first call, unless it is decorable. */
export function decoratorOf<T extends object, const S extends States = DefaultStates>(
  target: T,
  options?: DecorableOptions<S>,
): DecoratorOf<T, FlagOf<S>>;
/** The same, with flags that follow the element. */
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
  const known: unknown =
    decorators().get(target) ?? (legacyElements().has(target) && Reflect.get(target, 'decorator'));
  if (known) return known;

  const controller = new ObjectController(target, new Registry(new Schema(options)));
  (target as MaybeLit).addController?.({ hostUpdate: () => reevaluateForRender(controller) });
  const decorator = new Decorator(controller);
  controller.startSources();
  decorators().set(target, decorator);
  // Only now, since a function may ask for this very decorator.
  controller.reevaluate();
  return decorator;
}
