/**
 * Works out which attributes a decorable class has to observe, and which of them really get an
 * `attributeChangedCallback`. A subclass may replace `observedAttributes` without including ours.
 */
import { isValue, type AttributeCallback } from '../rules/part.js';
import { registryOf } from '../rules/registry.js';
import { getOrCreate, releaseKey } from '../../support/shared.js';

export const observedAttributesOf = (type: object, receiver = type): string[] => [
  ...((Reflect.get(type, 'observedAttributes', receiver) as Iterable<string> | undefined) ?? []),
];

/** Marks a class that extends `FormControl`. Functions may read its `name`, so that is observed. */
export const OBSERVES_NAME = releaseKey('observes name');

/** The attributes that a decorable class must observe, by a callback or else by an observer. */
export const requiredAttributesOf = (type: { name: string }): string[] => [
  'state',
  ...(OBSERVES_NAME in type ? ['name'] : []),
  ...registryOf(type)!.schema.sources.flatMap(({ attribute, source }) =>
    source.attribute ? attribute : [],
  ),
];

type Defaults = ReadonlyMap<string, AttributeCallback>;

const observedDefaults = new WeakMap<object, Defaults>();

/**
 * The attributes of a class's `defaults`. The first answer stands, since the browser reads
 * `observedAttributes` only once. A default that is prepared later gets an observer.
 */
export const defaultsOf = (type: { name: string }): Defaults =>
  getOrCreate(observedDefaults, type, () => {
    const parts = registryOf(type)!
      .parts.filter(isValue)
      .filter((part) => part.attributeChanged);
    return new Map(parts.map((part) => [part.attribute!, part.attributeChanged!]));
  });

/** How one class observes its attributes. */
export interface Observation {
  /**
   * The required attributes that get no callback, since a subclass has replaced
   * `observedAttributes`.
   */
  readonly unobserved: string[];
  /** The attributes that the base class did not ask for, and whose changes it must not be given. */
  readonly hiddenFromBase: string[];
  /** The attributes of its `defaults` that get a callback. */
  readonly defaults: Defaults;
}

export function observationOf(type: { name: string }, Base: object): Observation {
  const [observed, bases] = [observedAttributesOf(type), observedAttributesOf(Base, type)];
  const unobserved = requiredAttributesOf(type).filter((name) => !observed.includes(name));
  const defaults = new Map(
    [...(observedDefaults.get(type) ?? [])].filter(([name]) => observed.includes(name)),
  );
  const onlyOurs = [...requiredAttributesOf(type), ...defaults.keys()].filter(
    (name) => !bases.includes(name),
  );
  // A subclass that has replaced the whole list asked for each of its attributes itself.
  return {
    unobserved,
    defaults,
    hiddenFromBase: unobserved.includes('state') ? ['state'] : onlyOurs,
  };
}
