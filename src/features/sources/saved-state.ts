/**
 * Restores the `reflect: false` sources on Back and Forward. The browser keeps only one state for a
 * form control, so this wraps the sources' values around any state that the class has given, and
 * unwraps that again before the class's `formStateRestoreCallback` sees it.
 */
import { elementControllerOf } from '../../core/element/element-controller-of.js';
import { controllerOf } from '../../core/rules/controllers.js';
import type { StateController } from '../../core/rules/state-controller.js';
import { appendAll } from '../../dom/form-calls.js';
import type { AttributeValue } from './attribute-text.js';

type State = string | File | FormData | null;
type Callback = (this: HTMLElement, state: State, mode: string) => void;

/** A source whose property can override its attribute, and is then restored. */
export interface Restorable {
  readonly attribute: string;
  /** Returns `undefined` while the source follows its attribute. */
  save(): AttributeValue | undefined;
  restore(text: AttributeValue): void;
}

const MARK = 'decorable:';
const CALLBACK = 'formStateRestoreCallback';

/** A state that restores nothing. Unlike `null`, it makes every browser call the callback. */
export const EMPTY_STATE = 'decorable:[{},null]';

const unwrappingCallbacks = new WeakSet<Callback>();

const restorablesOf = ({ sourceTrackers }: StateController): Restorable[] =>
  (sourceTrackers as readonly Partial<Restorable>[]).filter(
    (tracker) => tracker.save,
  ) as Restorable[];

/** The key includes the tag, since Firefox may give a control the state of one defined later. */
const keyOf = ({ localName }: Element, { attribute }: Restorable): string =>
  `${localName} ${attribute}`;

/** The arguments for `setFormValue`, with the values of the sources added to the state. */
export function wrapRestoreState(element: HTMLElement, args: unknown[]): unknown[] {
  const values: Record<string, AttributeValue | undefined> = {};
  for (const each of restorablesOf(controllerOf(element)!)) {
    values[keyOf(element, each)] = each.save();
  }
  // A callback that we could not wrap would be handed a state that it cannot read.
  if (!unwrappingCallbacks.has(Reflect.get(element, CALLBACK) as Callback)) return args;

  const [value, state = value] = args as State[];
  if (Object(state) !== state) {
    return [value, MARK + JSON.stringify([values, state === null ? null : `${state}`])];
  }
  const data = new FormData();
  const isFile = !(Symbol.iterator in (state as object));
  data.append(MARK, JSON.stringify([values, isFile]));
  if (isFile) data.append('file', state as File);
  else appendAll(data, state as FormData);
  return [value, data];
}

function unwrapRestoreState(
  state: State,
): [values: Record<string, unknown>, theirs: State] | undefined {
  try {
    if (typeof state === 'string') {
      const [values, theirs] = JSON.parse(state.startsWith(MARK) ? state.slice(MARK.length) : '');
      return [{ ...values }, theirs];
    }
    const data = state as FormData;
    const [values, isFile] = JSON.parse(data.get(MARK) as string);
    data.delete(MARK);
    return [{ ...values }, isFile ? data.get('file') : data];
  } catch {
    // The state is not wrapped: it comes from the class, or from autofill.
  }
}

/** Browsers honour this on the form, but only Firefox does on a custom control. */
const isAutocompleteOff = (element: Element): boolean =>
  element.getAttribute('autocomplete')?.trim().toLowerCase() === 'off';

function wrapCallback(prototype: object): void {
  const inner = Reflect.get(prototype, CALLBACK) as Callback;
  if (unwrappingCallbacks.has(inner)) return;
  const callback: Callback = function (state, mode) {
    const controller = elementControllerOf(this)!;
    const [values, theirs] = unwrapRestoreState(state) ?? [undefined, state];
    controller.queue.batch(() => {
      controller.readInputs();
      if (isAutocompleteOff(this)) return;
      for (const each of restorablesOf(controller)) {
        const text = values?.[keyOf(this, each)];
        if (text === null || typeof text === 'string') each.restore(text);
      }
    });
    controller.internals.replay('setFormValue');
    // The browser would not have called a class that gave no state.
    if (!values || theirs !== null) inner.call(this, theirs, mode);
  };
  unwrappingCallbacks.add(callback);
  Object.defineProperty(prototype, CALLBACK, {
    configurable: true,
    writable: true,
    value: callback,
  });
}

/**
 * Makes each subclass of `type` unwrap the state before its own callback sees it. That must happen
 * during `customElements.define`, which reads `disabledFeatures` just before it reads the callback.
 */
export function unwrapOnRestore(type: { prototype: object }): void {
  wrapCallback(type.prototype);
  Object.defineProperty(type, 'disabledFeatures', {
    configurable: true,
    get(this: typeof type): unknown {
      if (Reflect.get(this, 'formAssociated')) wrapCallback(this.prototype);
      return Reflect.get(Object.getPrototypeOf(type) as object, 'disabledFeatures', this);
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'disabledFeatures', {
        configurable: true,
        writable: true,
        value,
      });
    },
  });
}
