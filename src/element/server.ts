import { subjects } from '../decorator/subject.js';
import { registryOf } from './classes.js';
import type { Host } from './host.js';
import type { Constructor } from './types.js';

/** Whether this is the stand-in for the DOM that Lit renders with on a server. */
export const isServer = (element: object): boolean => !('ownerDocument' in element);

/** Adds to a class the two things that Lit's server renderer reads: styles and attributes. */
export function prerendered<Base extends Constructor<Element>>(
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
      const host = subjects().get(this) as Host;
      host.readAttribute();
      host.reflect();
      return super.attributes;
    }
  };
}
