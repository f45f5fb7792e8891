export { Decorable } from './element/decorable.js';
export { decoratorOf } from './decorator/decorator.js';
export { animate } from './animation/animate.js';

export { compose, decoration, effect } from './decorations/decoration.js';
export { attrs } from './decorations/attrs.js';
export { classes } from './decorations/classes.js';
export { listen } from './decorations/listen.js';
export { props } from './decorations/props.js';
export { sheet } from './decorations/sheet.js';
export { style } from './decorations/style.js';
export { within } from './decorations/within.js';

export { contains, optionSet } from './state/option-set.js';
export { toBits, toNames } from './state/schema.js';

export type { AnimateOptions } from './animation/timing.js';
export type { Declarations } from './css/declaration.js';
export type { SheetRules } from './css/template.js';
export type { Attributes } from './decorations/attrs.js';
export type { BuiltIn } from './decorations/decoration.js';
export type { Decorator, Explanation } from './decorator/decorator.js';
export type { Decoration } from './decorator/part.js';
export type { StateChangeEvent } from './element/event.js';
export type { DecorableClass, DecorableElement, DecorableStatics } from './element/types.js';
export type { Condition } from './state/condition.js';
export type { StateInput } from './state/input.js';
export type { OptionSet, States } from './state/option-set.js';
export type { DecorableOptions } from './state/schema.js';
export type { StateList } from './state/state-list.js';
