/**
 * The `props` decoration. A property always has a value to save, and its setter is someone else's
 * code. So no plan writes one, and each goes straight into a cell.
 */
import { isPlaced, type Place, type PlacedPart } from '../../values/place.js';
import type { CompositePart } from '../../core/rules/part.js';
import { entriesOf } from '../../support/arguments.js';
import { attributesFor, reflectsOn } from '../../dom/reflection.js';
import { attempt, type OnError } from '../../support/report.js';
import { decorateMarkup } from '../../values/clones.js';
import { ContentCell, replacesContent } from './content-cell.js';
import { createPlanRunner } from '../../values/plan-runner.js';
import { PropertyCell, type Target } from './property-cell.js';
import type { ValueBinding } from '../../values/value-binding.js';
import { ValueHook } from '../../values/value-hook.js';
import { valuePart } from '../../values/value-part.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

/** The properties for which a function computes the text. For any other, it is a plain value. */
type TextProperty = 'textContent' | 'innerText';
type TextOf<T> = (element: T) => string | number | null | undefined;

/** Comes before several properties, and so is restored after them. It gives each a second try. */
class SecondRestore extends ValueHook {
  readonly #bindings: readonly ValueBinding[];

  constructor(bindings: readonly ValueBinding[]) {
    super();
    this.#bindings = bindings;
  }

  override restore(onError: OnError): void {
    for (const { cell } of this.#bindings) {
      attempt(() => (cell as Partial<PropertyCell> | undefined)?.restoreAgain?.(), onError);
    }
  }
}

function propertyPart([name, given]: [string, unknown]): PlacedPart {
  const isFunction = typeof given === 'function';
  if (isFunction && name === 'innerHTML') {
    throw new TypeError(
      'props() takes no function for "innerHTML": use textContent, which stays text.',
    );
  }
  const isDynamic = isFunction && (name === 'textContent' || name === 'innerText');
  const property: Place = {
    key: `property ${name}`,
    createCell: (target: Target) => new PropertyCell(target, name),
    mutationsOn: (element) =>
      reflectsOn(element, name) ? { attributeFilter: attributesFor(name) } : undefined,
  };
  // All the properties that replace the content are one place.
  const content: Place = {
    key: 'content',
    createCell: (target: Element) => new ContentCell(target, name),
    mutationsOn: () => ({ childList: true, characterData: true, subtree: true }),
  };
  return {
    ...valuePart(null, (target: Target) => (replacesContent(target, name) ? content : property)),
    given,
    isDynamic,
    convert(result, target: Target) {
      const value = isDynamic ? String(result ?? '') : result;
      return replacesContent(target, name) ? [name, value] : value;
    },
    isPlannable: false,
    createPlanRunner: undefined,
  };
}

function propsPart(properties: string[], parts: PlacedPart[]): CompositePart {
  return {
    kind: 'composite',
    requires: 'first connection',
    isDynamic: parts.some((part) => part.isDynamic),
    isPersistent: parts.some((part) => part.isPersistent),
    runsEveryUpdate: parts.some((part) => part.runsEveryUpdate),
    properties,
    map: (transform) => propsPart(properties, parts.map(transform).filter(isPlaced)),
    createJob(target, owner) {
      const bindings = parts.map((part) => part.createJob(target, owner) as ValueBinding);
      const members = bindings.length > 1 ? [new SecondRestore(bindings), ...bindings] : bindings;
      return { kind: 'composite', collectJobs: (jobs) => jobs.push(...members) };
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
 * Sets properties, of which `textContent` or `innerText` is a function of the element. That is
 * re-evaluated when the element's data changes.
 *
 * @example
 * ```ts
 * import { Decorable, attribute, props } from 'decorable';
 *
 * class Inbox extends Decorable(HTMLElement, { sources: { unread: attribute({ default: 0 }) } }) {}
 * Inbox.prepare('unread', props({ textContent: (inbox) => `${inbox.unread} new` }));
 * ```
 */
export function props<T extends object = HTMLElement, Name extends PropertyKey = keyof T>(
  properties: {
    [Each in Name]?: Each extends TextProperty ? unknown : NoInfer<T>[Each & keyof T];
  } & ({ textContent: TextOf<T> } | { innerText: TextOf<T> }),
): BuiltIn<T>;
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
