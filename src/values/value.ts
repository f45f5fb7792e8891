import type { ValuesPart } from '../decorator/part.js';
import type { Cell } from './cell.js';

/** A value that a built-in wants in one place on a target. */
export interface Value<T = never> {
  /** The same for every value that means this place. */
  readonly key: string;
  readonly name: string;
  readonly value: unknown;
  readonly createCell: (target: T, name: string) => Cell;
  /** If it can also be held with no cell, for as long as nobody else writes there. */
  readonly editor?: Editor | undefined;
}

/** The values of one built-in, for a target. */
export type ValuesOf<T> = (target: T) => readonly Value<T>[];

export interface HeldValues<T = never> extends ValuesPart {
  readonly valuesOf: ValuesOf<T>;
  /** Whether the values live in attributes, where an observer can see them change. */
  readonly inAttributes?: boolean;
}

/** One write of a transition, the same for every element of a class. */
export interface Edit {
  /** Whether the element has just what the state before gave it. */
  check(element: Element): boolean;
  apply(element: Element): void;
}

/** The winning values of one kind, such as attributes, by name. */
export type Winners = ReadonlyMap<string, { readonly value: unknown }>;

/** Gives the edits between two sets of values of its kind, or nothing if they need cells. */
export type Editor = (from: Winners, to: Winners) => Edit[] | undefined;

/** The names that have another winner, each with its value before and after. */
export function differences<V>(from: Winners, to: Winners): [string, V?, V?][] {
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((name) => from.get(name) !== to.get(name))
    .map((name) => [name, from.get(name)?.value as V, to.get(name)?.value as V]);
}
