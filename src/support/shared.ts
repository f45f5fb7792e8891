export const RELEASE = '0.3.0';

/** A value on the global object. It is made on first use, so that importing has no side effect. */
export function pageWide<T>(key: string, create: () => T): () => T {
  const scope = globalThis as Record<symbol, T>;
  let value: T | undefined;
  return () => (value ??= scope[Symbol.for(key)] ??= create());
}

/** A key that only copies of this release know, so what it leads to is free to change. */
export const releaseKey = (name: string): symbol => Symbol.for(`decorable@${RELEASE}.${name}`);

/** A value that the copies of this release on a page have in common. */
export const shared = <T>(name: string, create: () => T): (() => T) =>
  pageWide(`decorable@${RELEASE}.${name}`, create);

/** The value for `key`, made and stored if there is none yet. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
