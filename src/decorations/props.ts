import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

type Target = Record<string, unknown> & Partial<Element>;

function slotOf(name: string): Slot<Target> {
  const attribute = name.replace(/^className$/, 'class').replace(/^aria(?=[A-Z])/, 'aria-');
  return {
    key: `property ${name}`,
    read: (target) => target[name],
    write: (target, value) => (target[name] = value),
    save(target, asBlank) {
      const value = target[name];
      const existed = name in target;
      const hadAttribute = target.hasAttribute?.(attribute);
      return () => {
        // Assigning the old value to a reflected property would leave `title=""` or `tabindex="-1"`.
        if (asBlank || !hadAttribute) target.removeAttribute?.(attribute);
        if (!existed) delete target[name];
        else if (!asBlank && !Object.is(target[name], value)) target[name] = value;
      };
    },
  };
}

/** Sets properties. They are typed against the target, where the call's context names one. */
export function props<T = unknown, Values extends object = object>(
  properties: unknown extends T ? Values : NoInfer<Partial<T>>,
): BuiltIn<unknown extends T ? Values : T>;
export function props(properties: object): BuiltIn<Target> {
  const values = Object.entries(properties).map(([name, value]) => [slotOf(name), value] as const);
  return builtIn({ values: () => values });
}
