// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import { Decorable, attribute, computed, decoratorOf, pressed } from 'decorable';
import { LitElement } from 'lit';

export class Field extends Decorable(LitElement, {
  states: ['touched'],
  sources: {
    value: attribute({ default: '' }),
    size: attribute(['medium', 'small']),
    pressed: pressed(),
    long: computed((el) => el.value.length > 5),
    error: computed((el) => el.stateList.contains(['touched', 'long', 'size-small', 'pressed'])),
    early: computed((el) => el.stateList.contains('late')),
    late: (el, set) => set(el.stateList.contains('error') && el.value),
    // @ts-expect-error a misspelt flag
    wrong: computed((el) => el.stateList.contains('tuoched')),
    // @ts-expect-error a variant's name is no flag
    sized: (el, set) => set(el.stateList.contains('size')),
  },
}) {}
Field.prepare(['error', 'late', 'size-small'], (el) => el.value);
// @ts-expect-error a misspelt flag
Field.prepare('eror');

// The flags of a base count too.
export class Search extends Decorable(Field, {
  states: ['busy'],
  sources: {
    stuck: computed((el) => el.stateList.contains(['busy', 'error'])),
    // @ts-expect-error a misspelt flag
    slow: computed((el) => el.stateList.contains('bsuy')),
  },
}) {}

// With a return type, a function's body may name the class that is being declared.
export class List extends Decorable(HTMLElement, {
  sources: {
    open: attribute(),
    empty: computed((el): boolean => (el as List).items.length === 0),
    full: (el, set): void => set((el as List).items.length > 9),
    // @ts-expect-error a list has no such member
    wrong: computed((el): boolean => (el as List).itmes),
  },
}) {
  items: string[] = [];
}
List.prepare(['empty', 'full'], (el) => el.open && el.items);
// @ts-expect-error a misspelt flag, in a class with no `states`
List.prepare('emtpy');

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires it of a mixin
type Constructor = new (...args: any[]) => HTMLElement;
export const Idle = <Base extends Constructor>(Base: Base) =>
  class extends Decorable(Base, {
    states: ['busy'],
    sources: { idle: computed((el) => el.stateList.length === 0) },
  }) {};

decoratorOf(document.body, {
  sources: {
    // @ts-expect-error only its decorator has a state
    wide: computed((el) => el.stateList),
    // @ts-expect-error the same
    tall: (el, set) => set(el.stateList),
  },
});

// The same holds when every source is a function.
export class Hint extends Decorable(LitElement, {
  states: ['shown'],
  sources: {
    ready: computed((el) => el.hasUpdated && el.stateList.contains(['shown', 'seen'])),
    seen: (el, set) => set(el.hasUpdated && el.stateList.contains('ready')),
    // @ts-expect-error a misspelt flag
    wrong: (el, set) => set(el.stateList.contains('raedy')),
  },
}) {}
Hint.prepare(['shown', 'ready', 'seen'], (el) => el.hasUpdated);
// @ts-expect-error a misspelt flag
Hint.prepare('sene');

export class Empty extends Decorable(HTMLElement, {
  sources: { empty: computed((el): boolean => (el as Empty).items.length === 0) },
}) {
  items: string[] = [];
}
Empty.prepare('empty', (el) => el.items);
// @ts-expect-error a class with sources has no default flags
Empty.prepare('selected');
Search.prepare(['stuck', 'busy', 'error'], (el) => el.value);
