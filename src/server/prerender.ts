import { gateOf, weightOf } from '../css/gate.js';
import { registryOf, type Registry } from '../core/rules/registry.js';
import { controllerOf } from '../core/rules/controllers.js';
import type { ElementController } from '../core/element/element-controller.js';
import type { ElementClass } from '../core/element/mixin.js';
import { byAttributes } from './by-attributes.js';

/** Until an element is defined there are no custom states, so these rules select on attributes. */
function cssOf(registry: Registry): string {
  const flagSelector = byAttributes(registry);
  return registry.css.classParts
    .map(({ matcher, text }, index) =>
      text(
        `:where(:not(:defined))${gateOf(registry.schema, matcher, flagSelector)}${weightOf(index + 1)}`,
      ),
    )
    .join('')
    .replace(/<\/(?=style)/gi, '<\\/');
}

/** Gives a class the two things that Lit's server renderer reads: styles and attributes. */
export function prerender(Mixed: ElementClass, Base: ElementClass): void {
  Object.assign(Mixed, {
    finalizeStyles(this: ElementClass, styles: unknown): unknown[] {
      const registry = registryOf(this)!;
      const sheets = {
        // Read at each render, so that it has what was prepared after the class was defined.
        get cssText(): string {
          return cssOf(registry);
        },
      };
      const finalize = Reflect.get(Base, 'finalizeStyles') as (styles: unknown) => unknown[];
      return [...finalize.call(this, styles), sheets];
    },
  });

  Object.defineProperty(Mixed.prototype, 'attributes', {
    configurable: true,
    get(this: HTMLElement): NamedNodeMap {
      (controllerOf(this) as ElementController).prerender();
      return Reflect.get(Base.prototype as HTMLElement, 'attributes', this);
    },
  });
}
