import { entriesOf } from '../support/arguments.js';
import type { OnError } from '../decorator/job.js';
import type { Value } from '../values/value.js';
import { ContentCell, replacesContent } from '../values/content-cell.js';
import { Hold, valuesPart } from '../values/hold.js';
import { PropertyCell, type Target } from '../values/property-cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

class HoldProperties<T extends object> extends Hold<T> {
  override restore(fail: OnError): void {
    super.restore(fail);
    if (this.claims.length < 2) return;
    for (const { cell } of this.claims) {
      try {
        (cell as Partial<PropertyCell>).restoreAgain?.();
      } catch (error) {
        fail(error);
      }
    }
  }
}

function valueFor(target: Target, name: string, value: unknown): Value<Target> {
  if (!replacesContent(target, name)) {
    return {
      key: `property ${name}`,
      name,
      value,
      createCell: () => new PropertyCell(target, name),
    };
  }
  // Two such properties are one place.
  const createCell = (): ContentCell => new ContentCell(target as Element, name);
  return { key: 'content', name, value: [name, value], createCell };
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
export function props(properties: Record<string, unknown>): BuiltIn<Target> {
  const entries = entriesOf('props', properties);
  const valuesOf = (target: Target): Value<Target>[] =>
    entries.map(([name, value]) => valueFor(target, name, value));
  return builtIn([
    { ...valuesPart<Target>(valuesOf, HoldProperties), properties: Object.keys(properties) },
  ]);
}
