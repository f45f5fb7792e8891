import { entriesOf } from '../support/arguments.js';
import { Job } from '../decorator/job.js';
import { DISCONNECTED } from '../decorator/phase.js';
import { attempt, type OnError } from '../support/report.js';
import { decorateMarkup } from '../values/clones.js';
import { ContentCell, replacesContent } from '../values/content-cell.js';
import { ValueBinding, valuePart } from '../values/value-binding.js';
import type { ValuePart } from '../values/place.js';
import { PropertyCell, type Target } from '../values/property-cell.js';
import { builtIn, type BuiltIn } from './decoration.js';

/** Comes before the holds of one call, and so is restored after them all. */
class Properties extends Job<Target, { values: ValuePart<Target>[] }> {
  readonly #holds = this.part.values.map((value) => new ValueBinding(this.target, value));

  override addTo(jobs: Job[]): void {
    jobs.push(this, ...this.#holds);
  }

  override restore(fail: OnError): void {
    if (this.#holds.length < 2) return;
    for (const { cell } of this.#holds) {
      attempt(() => (cell as Partial<PropertyCell> | undefined)?.restoreAgain?.(), fail);
    }
  }
}

const propertyValue = ([name, value]: [string, unknown]): ValuePart<Target> => ({
  ...valuePart<Target, null>(null, (target) =>
    // Two properties that replace the content are one place.
    replacesContent(target, name)
      ? { key: 'content', createCell: () => new ContentCell(target as Element, name) }
      : { key: `property ${name}`, createCell: () => new PropertyCell(target, name) },
  ),
  // A function is a property's value like any other.
  convert: (_, target) => (replacesContent(target, name) ? [name, value] : value),
  writes: true,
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
  const values = entriesOf('props', properties).map(propertyValue);
  // A property always has a value to save, and its setter is someone else's code: it has no edit.
  const part = {
    kind: 'value',
    phase: DISCONNECTED,
    writes: true,
    Job: Properties,
    values,
    decorateMarkup,
  } as const;
  return builtIn([{ ...part, properties: Object.keys(properties) }]);
}
