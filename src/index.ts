export { Decorable } from './core/element/decorable.js';
export { decoratorOf } from './core/element/decorator-of.js';
export { FormControl } from './features/forms/control/form-control.js';
export { delegateTo } from './features/forms/field/delegate-to.js';
export { submitOnEnter } from './features/forms/submission/submit-on-enter.js';
export { submitter } from './features/forms/submission/submitter.js';
export { theme } from './core/rules/theme.js';
export { animate } from './features/animate/animate.js';

export { compose, decoration } from './core/rules/built-in.js';
export { activate } from './features/activate/activate.js';
export { after } from './features/effects/after.js';
export { aria } from './features/attributes/aria.js';
export { attrs } from './features/attributes/attrs.js';
export { classes } from './features/attributes/classes.js';
export { defaults } from './features/attributes/defaults.js';
export { effect } from './features/effects/effect.js';
export { enforce } from './features/enforce/enforce.js';
export { flags } from './features/flags/flags.js';
export { formValue, validity } from './features/forms/control/form-values.js';
export { listen } from './features/effects/listen.js';
export { props } from './features/props/props.js';
export { sheet } from './features/sheet/sheet.js';
export { style } from './features/style/style.js';
export { task } from './features/effects/task.js';
export { within } from './features/within/within.js';

export { attribute } from './features/sources/attribute.js';
export { computed } from './features/sources/computed.js';
export { disabled } from './features/sources/disabled.js';
export { media } from './features/sources/media.js';
export { pressed } from './features/sources/pressed.js';
export { reactive } from './features/sources/reactive.js';

export { contains, optionSet } from './core/state/option-set.js';
export { toBits, toNames } from './core/state/schema.js';

export type { AnimateOptions } from './features/animate/timing.js';
export type { Declarations } from './css/declaration.js';
export type { SheetRules } from './css/from-object.js';
export type { ActivateOptions } from './features/activate/activate.js';
export type { Delay } from './features/effects/timer.js';
export type { Semantics } from './features/attributes/aria.js';
export type { ClassNames } from './features/attributes/classes.js';
export type { SheetInput } from './features/sheet/sheet.js';
export type { Attributes } from './features/attributes/attrs.js';
export type { BuiltIn } from './core/rules/built-in.js';
export type { Decorator, Explanation } from './core/rules/decorator.js';
export type { Decoration } from './core/rules/part.js';
export type { Theme } from './core/rules/theme.js';
export type { StateChangeEvent } from './core/element/event.js';
export type { DecorableClass, DecorableElement, DecorableStatics } from './core/element/types.js';
export type {
  FormControlClass,
  FormControlElement,
} from './features/forms/control/form-control.js';
export type { Condition } from './core/state/condition.js';
export type { StateInput } from './core/state/input.js';
export type { OptionSet, States } from './core/state/option-set.js';
export type { DecorableOptions } from './core/state/schema.js';
export type {
  AttributeSource,
  ComputedSource,
  NumberSource,
  Source,
  SourceFunction,
  TextSource,
  VariantSource,
} from './core/state/source.js';
export type { StateList } from './core/state/state-list.js';
export type { Following } from './values/result.js';

// What the types above are made of. A user's declaration files have to be able to name it.
export type {
  AbstractConstructor,
  AnyClass,
  Constructor,
  FlagsOfClass,
  FormCallbacks,
  Instance,
} from './core/element/types.js';
export type { Decorations } from './core/rules/part.js';
export type { Flags } from './core/state/input.js';
export type { FlagOf } from './core/state/option-set.js';
export type { FlagOfSources, PropertiesOf, Sources } from './core/state/source.js';
