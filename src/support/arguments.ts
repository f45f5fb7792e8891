/** `Object.entries` for a built-in's argument. A string or an array has entries too, but throws. */
export function entriesOf<V>(builtIn: string, record: Readonly<Record<string, V>>): [string, V][] {
  if (typeof record !== 'object' || !record || Array.isArray(record)) {
    throw new TypeError(`Bad argument ${String(record)}: use ${builtIn}({ name: value }).`);
  }
  return Object.entries(record);
}
