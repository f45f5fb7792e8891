export { Decorable } from './element/decorable.js';
export { decoratorOf } from './element/decorator-of.js';
export { FormControl } from './form/form-control.js';
export { delegateTo } from './form/delegate-to.js';
export { submitOnEnter } from './form/submit-on-enter.js';
export { submitter } from './form/submitter.js';
export { theme } from './decorator/theme.js';
export { animate } from './animation/animate.js';

export { compose, decoration, effect } from './decorations/decoration.js';
export { activate } from './decorations/activate.js';
export { aria } from './decorations/aria.js';
export { attrs } from './decorations/attrs.js';
export { classes } from './decorations/classes.js';
export { defaults } from './decorations/defaults.js';
export { enforce } from './decorations/enforce.js';
export { flags } from './decorations/flags.js';
export { formValue, validity } from './decorations/form.js';
export { listen } from './decorations/listen.js';
export { props } from './decorations/props.js';
export { sheet } from './decorations/sheet.js';
export { style } from './decorations/style.js';
export { within } from './decorations/within.js';

export { attribute } from './sources/attribute.js';
export { computed } from './sources/computed.js';
export { disabled } from './sources/disabled.js';
export { media } from './sources/media.js';
export { pressed } from './sources/pressed.js';
export { reactive } from './sources/reactive.js';

export { contains, optionSet } from './state/option-set.js';
export { toBits, toNames } from './state/schema.js';

export type { AnimateOptions } from './animation/timing.js';
export type { Declarations } from './css/declaration.js';
export type { SheetRules } from './css/from-object.js';
export type { ActivateOptions } from './decorations/activate.js';
export type { Semantics } from './decorations/aria.js';
export type { ClassNames } from './decorations/classes.js';
export type { SheetInput } from './decorations/sheet.js';
export type { Attributes } from './decorations/attrs.js';
export type { BuiltIn } from './decorations/decoration.js';
export type { Decorator, Explanation } from './decorator/decorator.js';
export type { Decoration } from './decorator/part.js';
export type { Theme } from './decorator/theme.js';
export type { StateChangeEvent } from './element/event.js';
export type { DecorableClass, DecorableElement, DecorableStatics } from './element/types.js';
export type { FormControlClass, FormControlElement } from './form/form-control.js';
export type { Condition } from './state/condition.js';
export type { StateInput } from './state/input.js';
export type { OptionSet, States } from './state/option-set.js';
export type { DecorableOptions } from './state/schema.js';
export type {
  AttributeSource,
  ComputedSource,
  Source,
  SourceFunction,
  TextSource,
  VariantSource,
} from './state/source.js';
export type { StateList } from './state/state-list.js';
export type { Following } from './values/result.js';

// What the types above are made of. A user's declaration files have to be able to name it.
export type {
  AbstractConstructor,
  AnyClass,
  Constructor,
  FlagsOfClass,
  FormCallbacks,
  Instance,
} from './element/types.js';
export type { Decorations } from './decorator/part.js';
export type { Flags } from './state/input.js';
export type { FlagOf } from './state/option-set.js';
export type { FlagOfSources, PropertiesOf, Sources } from './state/source.js';
