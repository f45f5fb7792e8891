/**
 * `attachInternals()` works only once for an element, but both the library and the element's class
 * need the result. This attaches the internals, and hands them out on request.
 *
 * From then on it intercepts the class's writes. Its custom states are kept apart from the flags,
 * and its form calls are recorded, so that a decoration can restore them.
 */
import { isSingle } from '../state/option-set.js';
import { notFlagState, type Schema } from '../state/schema.js';
import { attempt } from '../../support/report.js';
import {
  CLEARED,
  describeValidity,
  snapshot,
  withLiveAnchor,
  type FormMethod,
} from '../../dom/form-calls.js';

interface Owner {
  readonly target: HTMLElement;
  readonly schema: Schema;
  validityChanged(): void;
}

/** The `ElementInternals` of one element. */
export class Internals {
  /** The last arguments of each form method. The browser has no way to read those back. */
  readonly calls: { [Method in FormMethod]?: unknown[] } = {
    setFormValue: undefined,
    setValidity: undefined,
  };
  /** A hook for `FormControl`, which rewrites the arguments of the form methods. */
  rewriter?: { rewriteArguments(method: FormMethod, args: unknown[]): unknown[]; update(): void };
  /** A hook that adds the values of sources to the state that `setFormValue` saves for Back. */
  wrapRestoreState?: (element: HTMLElement, args: unknown[]) => unknown[];
  /** The flags and the message that were last sent, as text that can be compared. */
  validityKey = '';
  readonly #owner: Owner;
  /** The base class's `attachInternals`. */
  readonly #attach: (this: HTMLElement) => ElementInternals;
  #attached?: ElementInternals | null;
  /** The custom states. Once they are shared, this has their original methods. */
  #states?: Pick<CustomStateSet, 'add' | 'delete'>;
  /** Once the internals are shared, this has their original form methods. */
  #methods?: Pick<ElementInternals, FormMethod>;
  /** The flags that are on. */
  #activeFlags = 0;
  /** The flags whose names other code has added as custom states of its own. */
  #foreignStates = 0;

  constructor(owner: Owner, attach: () => ElementInternals) {
    this.#owner = owner;
    this.#attach = attach;
  }

  get attached(): ElementInternals | null {
    if (this.#attached !== undefined) return this.#attached;
    try {
      return (this.#attached = this.#attach.call(this.#owner.target));
    } catch {
      // It throws for a customized built-in, under `disabledFeatures`, and in some emulators.
      return (this.#attached = null);
    }
  }

  get states(): Pick<CustomStateSet, 'add' | 'delete'> | undefined {
    return (this.#states ??= this.attached?.states);
  }

  /** Whether the element's class has the internals too, and so may write to them. */
  get isShared(): boolean {
    return !!this.#methods;
  }

  /** Makes `:state()` match the flags in `state`. */
  syncCustomStates(state: number): void {
    const changed = this.#activeFlags ^ state;
    this.#activeFlags = state;
    for (let rest = changed; rest; rest &= rest - 1) {
      const bit = rest & -rest;
      const name = this.#owner.schema.nameOf(bit);
      if (this.#foreignStates & bit) this.#toggle(notFlagState(name), !(state & bit));
      else this.#toggle(name, state & bit);
    }
    if (changed & this.#owner.schema.disabled) this.rewriter?.update();
  }

  /** Calls a form method. With no `args`, it clears what the method sets. */
  call(method: FormMethod, args: unknown[] | undefined): void {
    const sent = args ?? CLEARED[method];
    this.#send(
      method,
      method === 'setValidity' ? withLiveAnchor(this.#owner.target, sent) : sent,
      args,
    );
  }

  /** Calls the browser's method with `args`, and keeps `toRecord` for `replay`. */
  #send(method: FormMethod, args: unknown[], toRecord: unknown[] | undefined): void {
    const { attached } = this;
    // An emulator may have neither internals nor the method.
    const native = (this.#methods ?? attached)?.[method];
    args = this.rewriter?.rewriteArguments(method, args) ?? args;
    if (this.wrapRestoreState && method === 'setFormValue') {
      args = this.wrapRestoreState(this.#owner.target, args);
    }
    if (native) Reflect.apply(native, attached, args);
    this.calls[method] = toRecord;
    if (method !== 'setValidity') return;
    const validity = describeValidity(args);
    if (validity === this.validityKey) return;
    this.validityKey = validity;
    this.#owner.validityChanged();
  }

  /**
   * Makes the last call again, after a hook's result has changed. There is no caller to throw to.
   */
  replay(method: FormMethod): void {
    attempt(() => this.call(method, this.calls[method]));
  }

  /** Returns the internals for the element's own class, and from then on intercepts its writes. */
  share(): ElementInternals {
    // Where there are none, this throws the browser's own error.
    const internals = this.attached ?? this.#attach.call(this.#owner.target);
    if (this.#methods) return internals;
    this.#methods = { setFormValue: internals.setFormValue, setValidity: internals.setValidity };
    if (internals.states) this.#shareStates(internals.states);

    for (const method of ['setFormValue', 'setValidity'] as const) {
      if (!(method in internals)) continue;
      internals[method] = (...args: unknown[]) => this.#send(method, args, snapshot(method, args));
    }
    return internals;
  }

  #shareStates(states: CustomStateSet): void {
    this.#states = { add: states.add.bind(states), delete: states.delete.bind(states) };
    // Returns whether the set had the state, as `delete` does.
    const setState = (name: string, on: boolean): boolean => {
      const had = states.has(name);
      const bit = Object.hasOwn(this.#owner.schema.set, name) ? this.#owner.schema.set[name]! : 0;
      const isFlag = isSingle(bit) && this.#owner.schema.nameOf(bit) === name;
      const isFlagOn = isFlag && !!(this.#activeFlags & bit);
      if (isFlag) {
        this.#foreignStates = on ? this.#foreignStates | bit : this.#foreignStates & ~bit;
        this.#toggle(notFlagState(name), on && !isFlagOn);
      }
      this.#toggle(name, on || isFlagOn);
      return had;
    };
    states.add = (name) => {
      setState(name, true);
      return states;
    };
    states.delete = (name) => setState(name, false);
    states.clear = () => [...states].forEach((name) => setState(name, false));
  }

  #toggle(name: string, on: unknown): void {
    if (on) this.states?.add(name);
    else this.states?.delete(name);
  }
}
