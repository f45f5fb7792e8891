/**
 * State that several copies of the library on one page have in common, and a few small utilities.
 * Such state is kept on the global object, and is created on first use so that importing the
 * library has no side effect.
 */

/** The version of the package. Only copies with the same version share their internals. */
export const RELEASE = '0.5.0';

/** Returns a getter for a value that every release can reach, at `globalThis[Symbol.for(key)]`. */
export function pageWide<T>(key: string, create: () => T): () => T {
  const scope = globalThis as Record<symbol, T>;
  let value: T | undefined;
  return () => {
    if (value === undefined) {
      const symbol = Symbol.for(key);
      scope[symbol] ??= create();
      value = scope[symbol];
    }
    return value;
  };
}

/** A key that only copies of this release know, so the next release may change what it holds. */
export const releaseKey = (name: string): symbol => Symbol.for(`decorable@${RELEASE}.${name}`);

/** Returns a getter for a value that only the copies of this release have in common. */
export const shared = <T>(name: string, create: () => T): (() => T) =>
  pageWide(`decorable@${RELEASE}.${name}`, create);

/** The value for `key`, made and stored if there is none yet. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** A shared empty list, which saves each element from allocating several of its own. */
export const NONE: readonly never[] = [];
