import { registryOf } from './classes.js';
import { hostOf } from './host.js';
import type { Constructor } from './types.js';

/** Whether a class is built on the stand-in for the DOM that Lit renders with on a server. */
export const isServer = (type: Constructor<HTMLElement>): boolean =>
  !('ownerDocument' in type.prototype);

/** Adds to a class the two things that Lit's server renderer reads: styles and attributes. */
export function prerendered<Base extends Constructor<HTMLElement>>(
  Base: Base & { finalizeStyles?(styles: unknown): unknown[] },
): Base {
  return class extends Base {
    static override finalizeStyles(styles: unknown): unknown[] {
      const registry = registryOf(this)!;
      const sheets = {
        // Read at each render, so that it has what was prepared after the class was defined.
        get cssText(): string {
          return registry.plan.fixtures.map((fixture) => fixture.prerender()).join('');
        },
      };
      return [...super.finalizeStyles!(styles), sheets];
    }

    // Prerendered rules select on the attribute, so it has to spell out the state in plain names.
    override get attributes(): NamedNodeMap {
      const host = hostOf(this);
      host.readAttribute();
      host.reflect();
      return super.attributes;
    }
  };
}
