import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

type Target = Record<string, unknown> & Partial<Element>;

function slotOf(name: string): Slot<Target> {
  const attribute = name.replace(/^className$/, 'class').replace(/^aria(?=[A-Z])/, 'aria-');
  return {
    key: `property ${name}`,
    converts: true,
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

/** A target that has properties of these names and kinds. */
type Having<Values> = { [Name in keyof Values]: Values[Name] | null | undefined };

/** Sets properties, typed against the target that the call's context names. */
export function props<T extends object = never, Name extends PropertyKey = keyof T>(properties: {
  // Partial<T> would refuse every value where T is `this`.
  [Each in Name]?: NoInfer<T>[Each & keyof T];
}): BuiltIn<T>;
/** Sets properties, on any target that has them. */
export function props<Values extends object, T = unknown>(
  properties: unknown extends T ? Values : never,
): BuiltIn<T & NoInfer<Having<Values>>>;
export function props(properties: object): BuiltIn<Target> {
  const values = Object.entries(properties).map(([name, value]) => [slotOf(name), value] as const);
  return builtIn({ values: () => values });
}
