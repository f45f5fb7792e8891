/**
 * The `activate` decoration. This file checks the arguments, and has the job that adds an activator
 * to the target while the decoration applies. The behaviour itself starts in `activation.ts`.
 */
import { EffectJob } from '../../core/rules/job.js';
import type { FunctionPart } from '../../core/rules/part.js';
import { addActivator, removeActivator } from './activation.js';
import type { Activator } from './activators.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

export interface ActivateOptions {
  /** The keys that click the element. The default is both Space and Enter. */
  keys?: readonly (' ' | 'Enter')[];
}

const KEYS: readonly string[] = [' ', 'Enter'];

class ActivateJob extends EffectJob {
  readonly #element: HTMLElement;
  readonly #activator: Activator;

  constructor(element: HTMLElement, activator: Activator) {
    super();
    this.#element = element;
    this.#activator = activator;
  }

  protected run(): void {
    addActivator(this.#element, this.#activator);
  }

  protected revert(): void {
    removeActivator(this.#element, this.#activator);
  }
}

/**
 * Gives an element the activation behaviour of a native control. Space and Enter click it, and
 * `handler` runs after each click that no listener has cancelled.
 *
 * A click activates only the innermost control: a link, button or field inside the element keeps
 * its own clicks, and one around it is not activated. Nothing is activated while the element is
 * disconnected, or while a flag named `disabled` is on.
 *
 * @param handler Runs after the click's listeners, and before `click()` returns.
 * @param options `keys` lists the keys that click the element. A checkbox has only `[' ']`.
 *
 * @example
 * ```ts
 * import { Decorable, activate, aria, attribute, defaults } from 'decorable';
 *
 * class Toggle extends Decorable(HTMLElement, { sources: { checked: attribute() } }) {}
 * Toggle.prepare(
 *   {},
 *   aria({ role: 'switch', checked: false }),
 *   defaults({ tabindex: 0 }),
 *   activate((element) => (element.checked = !element.checked), { keys: [' '] }),
 * ).prepare('checked', aria({ checked: true }));
 * customElements.define('x-toggle', Toggle);
 * ```
 */
export function activate<T extends HTMLElement = HTMLElement>(
  handler?: (element: T, event: MouseEvent) => unknown,
  options: ActivateOptions = {},
): BuiltIn<T> {
  if (handler != null && typeof handler !== 'function') {
    throw new TypeError(
      "Bad handler: use a function or undefined, as in activate(undefined, { keys: [' '] }).",
    );
  }
  const activator: Activator = { handler, keys: parseKeys(options) };
  const part: FunctionPart = {
    kind: 'function',
    // Activation touches no shadow content, so it need not wait for the first render.
    requires: 'connection',
    isPersistent: true,
    createJob: (element: HTMLElement) => new ActivateJob(element, activator),
  };
  return builtIn([part]);
}

/** Checks the options, and copies their keys so that a later change to the array has no effect. */
function parseKeys(options: ActivateOptions): readonly string[] {
  const isObject = Object(options) === options;
  const { keys = KEYS, ...unknownOptions } = { ...options };
  const hasValidKeys = Array.isArray(keys) && keys.every((key: string) => KEYS.includes(key));
  if (!isObject || !hasValidKeys || Object.keys(unknownOptions).length > 0) {
    throw new TypeError(
      `Bad options ${JSON.stringify(options)}: use { keys: [' ', 'Enter'] }, or fewer keys.`,
    );
  }
  return [...keys];
}
