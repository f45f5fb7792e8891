import type { SourceTracker } from '../../core/rules/source-tracker.js';
import { asyncObserved } from '../../core/rules/controllers.js';
import type { StateController } from '../../core/rules/state-controller.js';
import type { LitClass, MaybeLit } from '../../dom/element.js';
import { report, warn } from '../../support/report.js';
import { markSourceFactory, type DeclaredSource, type Source } from '../../core/state/source.js';

function requireLit(element: Partial<MaybeLit>, { name }: DeclaredSource): void {
  if (element.addController) return;
  throw new TypeError(
    `Source "${name}" is reactive(), which needs a Lit element: use attribute().`,
  );
}

function createTracker(
  controller: StateController<MaybeLit>,
  declared: DeclaredSource,
): SourceTracker {
  const { target } = controller;
  const { name, mask } = declared;
  requireLit(target, declared);
  /** Until the first connection, a subclass may not have set up the property. */
  let readable = false;
  return {
    get bits() {
      return readable && Reflect.get(target, name) ? mask : 0;
    },
    connect() {
      if (readable) return;
      readable = true;
      asyncObserved().add(new WeakRef(controller));
      const properties = (target.constructor as LitClass).elementProperties;
      if (properties?.has(name) === false) {
        report(
          new TypeError(`Source "${name}" is reactive(): declare a Lit property of that name.`),
        );
      }
    },
    changeFlags(off, on) {
      if (on & mask || off & this.bits) {
        warn(
          target,
          `The flag "${name}" is reactive(), and the state does not change its property: set the property "${name}".`,
        );
      }
      return 0;
    },
    prerender: () => (readable = true),
  };
}

/**
 * A source whose flag is on while the Lit reactive property of the same name is truthy.
 *
 * @example
 * ```ts
 * import { Decorable, aria, reactive } from 'decorable';
 * import { LitElement } from 'lit';
 *
 * class Feed extends Decorable(LitElement, { sources: { loading: reactive() } }) {
 *   static override properties = { loading: { state: true } };
 * }
 * Feed.prepare('loading', aria({ busy: true }));
 * ```
 */
export function reactive(): Source {
  return {
    createTracker,
    define: (type: { prototype: MaybeLit }, declared: DeclaredSource) =>
      requireLit(type.prototype, declared),
  };
}
markSourceFactory(reactive);
