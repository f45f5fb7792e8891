import type { Decorator } from '../rules/decorator.js';
import type { Decoration, Decorations } from '../rules/part.js';
import type { Condition } from '../state/condition.js';
import type { StateInput } from '../state/input.js';
import type { OptionSet } from '../state/option-set.js';
import type { StateList } from '../state/state-list.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires it of a mixin
export type Constructor<T> = new (...args: any[]) => T;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the same
export type AbstractConstructor<T> = abstract new (...args: any[]) => T;

export type AnyClass = abstract new (...args: never) => unknown;
export type Instance<Class> = Class extends abstract new (...args: never) => infer T ? T : never;

/** The flags that a class already has. */
export type FlagsOfClass<Class> = 0 extends 1 & Class
  ? string // TypeScript checks a user's mixin with `any` for its base.
  : Class extends { State: infer Set }
    ? keyof Set & string
    : never;

/** What the mixin adds to an element. */
export interface DecorableElement<Flag extends string = string> {
  /**
   * The flags that are on, as bits. It can be set to bits, names, a list or a record. The `state`
   * attribute sets it too.
   */
  get state(): number;
  set state(input: StateInput<Flag> | Readonly<Record<string, unknown>>);
  /** The flags that are on, in the manner of `classList`. */
  get stateList(): StateList<Flag>;
  set stateList(input: StateInput<Flag>);
  /** This element's own decorations. */
  readonly decorator: Decorator<this, Flag>;
  connectedCallback(): void;
  disconnectedCallback(): void;
  attributeChangedCallback(name: string, previous: string | null, value: string | null): void;
}

/** Sources depend on these callbacks, so a subclass that overrides one has to call `super`. */
export interface FormCallbacks {
  formAssociatedCallback(form?: HTMLFormElement | null): void;
  formDisabledCallback(disabled?: boolean): void;
  formResetCallback(): void;
}

/** What the mixin adds to a class. */
export interface DecorableStatics<Flag extends string = string> {
  /** The bits of each flag. */
  readonly State: OptionSet<Flag>;
  get observedAttributes(): string[];
  /**
   * Adds a rule: on every instance, present and future, the decorations apply while `condition`
   * matches. It replaces any rule that this class had for the same condition. Returns the class.
   */
  prepare<Class extends AnyClass, Text extends string = never>(
    this: Class,
    condition: Condition<Flag, Text>,
    ...decorations: Decorations<Instance<Class>>
  ): Class;
  /** Removes this class's rule for `condition`, and reverts its decorations. */
  unprepare<Class extends AnyClass, Text extends string = never>(
    this: Class,
    condition: Condition<Flag, Text>,
  ): Class;
  /** Returns `fn`, with its parameter typed as an instance of this class. */
  decoration<Class extends AnyClass>(
    this: Class,
    fn: Decoration<Instance<Class>>,
  ): Decoration<Instance<Class>>;
}

/** The class that `Decorable(Base)` returns. */
export type DecorableClass<Base, Flag extends string = string, Properties = unknown> = Base &
  Constructor<DecorableElement<Flag> & Properties> &
  DecorableStatics<Flag>;
