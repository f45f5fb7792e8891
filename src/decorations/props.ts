import { entriesOf } from '../arguments.js';
import type { Slot } from '../stage/cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

type Target = Record<string, unknown> & Partial<Element>;

/**
 * A way back to a property's present value, and to the attribute that it may reflect to. Assigning
 * the old value alone would leave `title=""` behind, or make a relative `href` absolute.
 */
function save(target: Target, name: string, asBlank: boolean): () => void {
  const attribute = name.replace(/^className$/, 'class').replace(/^aria(?=[A-Z])/, 'aria-');
  const readText = (): string | null | undefined => target.getAttribute?.(attribute);
  const [value, text, existed] = [target[name], readText(), name in target];
  return () => {
    if (asBlank || text === null) target.removeAttribute?.(attribute);
    if (!existed) {
      delete target[name];
    } else if (!asBlank && !Object.is(target[name], value)) {
      const before = readText();
      target[name] = value;
      if (text && readText() !== before) target.setAttribute!(attribute, text);
    }
  };
}

const slotOf = (name: string): Slot<Target> => ({
  key: `property ${name}`,
  converts: true,
  read: (target) => target[name],
  write: (target, value) => (target[name] = value),
  save: (target, asBlank) => save(target, name, asBlank),
});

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
export function props(properties: Record<string, unknown>): BuiltIn<Target> {
  const values = entriesOf('props', properties).map(
    ([name, value]) => [slotOf(name), value] as const,
  );
  return builtIn({ values: () => values });
}
