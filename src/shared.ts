/**
 * A value that every copy of the library on a page has in common. It is made on first use, so
 * that importing has no side effect. Its shape is a contract between releases.
 */
export function shared<T>(name: string, create: () => T): () => T {
  const scope = globalThis as Record<symbol, T>;
  let value: T | undefined;
  return () => (value ??= scope[Symbol.for(`decorable.${name}`)] ??= create());
}

/** The value for `key`, made and stored if there is none yet. */
export function ensure<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
