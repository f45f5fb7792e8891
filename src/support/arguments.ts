/** The entries of the record that a built-in was given. Text has entries too, but means a mistake. */
export function entriesOf<V>(builtIn: string, record: Readonly<Record<string, V>>): [string, V][] {
  if (typeof record !== 'object' || !record || Array.isArray(record)) {
    throw new TypeError(`Bad argument ${String(record)}: use ${builtIn}({ name: value }).`);
  }
  return Object.entries(record);
}
