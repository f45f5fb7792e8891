/**
 * The `props` decoration. A property always has a value to save, and its setter is someone else's
 * code. So no plan writes one, and each goes straight into a cell.
 */
import { isValue, type CompositePart, type ValuePart } from '../../core/rules/part.js';
import { entriesOf } from '../../support/arguments.js';
import { attempt, report, type OnError } from '../../support/report.js';
import { decorateMarkup } from '../../values/clones.js';
import { ContentCell, replacesContent } from './content-cell.js';
import type { Place } from '../../values/place.js';
import { createPlanRunner } from '../../values/plan-runner.js';
import { PropertyCell, type Target } from './property-cell.js';
import { ValueBinding } from '../../values/value-binding.js';
import { valuePart } from '../../values/value-part.js';
import { builtIn, type BuiltIn } from '../../core/rules/decoration.js';

/** The first of several properties, which is restored last. It gives them all a second try. */
class FirstBinding extends ValueBinding {
  others: ValueBinding[] = [];

  override restore(onError: OnError = report): void {
    attempt(() => super.restore(), onError);
    for (const { cell } of [this, ...this.others]) {
      attempt(() => (cell as Partial<PropertyCell> | undefined)?.restoreAgain?.(), onError);
    }
  }
}

function createBindings(target: object, parts: ValuePart[]): ValueBinding[] {
  const bind = (part: ValuePart): ValueBinding => new ValueBinding(target, part);
  if (parts.length < 2) return parts.map(bind);
  const first = new FirstBinding(target, parts[0]!);
  first.others = parts.slice(1).map(bind);
  return [first, ...first.others];
}

function propertyPart([name, value]: [string, unknown]): ValuePart {
  const property: Place = {
    key: `property ${name}`,
    createCell: (target: Target) => new PropertyCell(target, name),
  };
  // All the properties that replace the content are one place.
  const content: Place = {
    key: 'content',
    createCell: (target: Element) => new ContentCell(target, name),
  };
  return {
    // `valuePart` is not given the value, since a function is a property's value like any other.
    ...valuePart(null, (target: Target) => (replacesContent(target, name) ? content : property)),
    convert: (_, target: Target) => (replacesContent(target, name) ? [name, value] : value),
    isPlannable: false,
    createPlanRunner: undefined,
  };
}

function propsPart(properties: string[], parts: ValuePart[]): CompositePart {
  return {
    kind: 'composite',
    requires: 'first connection',
    isDynamic: false,
    properties,
    map: (transform) => propsPart(properties, parts.map(transform).filter(isValue)),
    createJob(target) {
      const bindings = createBindings(target, parts);
      return { kind: 'composite', collectJobs: (jobs) => jobs.push(...bindings) };
    },
    // A plan runner that starts on an element with cells gives up on plans. So make one now, before
    // these cells exist, for the sake of the element's other values.
    createPlanRunner,
    decorateMarkup,
  };
}

/** A target that has properties of these names and kinds. */
type Having<Values> = { [Name in keyof Values]: Values[Name] | null | undefined };

/**
 * Sets properties, and restores them when it is reverted, together with any attributes that they
 * reflect to. In a rule, the names and values are checked against the element's type.
 *
 * @example
 * ```ts
 * import { Decorable, props, within } from 'decorable';
 *
 * class Form extends Decorable(HTMLElement, { states: ['saving'] }) {}
 * Form.prepare('saving', within('button', props({ disabled: true, textContent: 'Saving…' })));
 * ```
 */
export function props<T extends object = never, Name extends PropertyKey = keyof T>(properties: {
  // Partial<T> would refuse every value where T is `this`.
  [Each in Name]?: NoInfer<T>[Each & keyof T];
}): BuiltIn<T>;
/** Sets properties, on any target that has them. */
export function props<Values extends object, T = unknown>(
  properties: unknown extends T ? Values : never,
): BuiltIn<T & NoInfer<Having<Values>>>;
export function props(properties: Record<string, unknown>): BuiltIn<Target> {
  const parts = entriesOf('props', properties).map(propertyPart);
  return builtIn([propsPart(Object.keys(properties), parts)]);
}
