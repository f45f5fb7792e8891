/**
 * `ElementInternals` cannot be asked what `setFormValue` or `setValidity` was given, so we record
 * each call in order to replay it. These functions make sure that a replayed call has the same
 * effect as the original.
 */

/** The arguments that clear what each method sets. */
export const CLEARED = { setFormValue: [null], setValidity: [{}] };

export type FormMethod = keyof typeof CLEARED;

const FLAGS: readonly (keyof ValidityStateFlags)[] = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
];

/** Copies the arguments that may change later: a live `ValidityState`, or a `FormData`. */
export function snapshot(method: FormMethod, args: unknown[]): unknown[] {
  if (method === 'setValidity') return [copyFlags(args[0]), ...args.slice(1)];
  return args.map((arg) => (isFormData(arg) ? appendAll(new FormData(), arg) : arg));
}

/** Copies the flags that are on. A spread would miss the getters of a `ValidityState`. */
export function copyFlags(flags: unknown): ValidityStateFlags {
  const copy: ValidityStateFlags = {};
  for (const name of FLAGS) {
    if ((flags as ValidityStateFlags | undefined)?.[name]) copy[name] = true;
  }
  return copy;
}

/** This does not use `instanceof`, since the object may be from another window. */
export const isFormData = (value: unknown): value is FormData =>
  typeof (value as Partial<FormData> | null | undefined)?.getAll === 'function' &&
  String(value) === '[object FormData]';

export function appendAll(to: FormData, from: FormData): FormData {
  from.forEach((entry, name) => to.append(name, entry));
  return to;
}

/** Leaves out an anchor that is no longer inside the element, which `setValidity` would refuse. */
export function withLiveAnchor(element: Element, args: unknown[]): unknown[] {
  let node = args[2] as Node | undefined;
  if (!node) return args;
  while (node && node !== element) node = node.parentNode ?? (node as ShadowRoot).host;
  return node ? args : args.slice(0, 2);
}

/** The flags and the message of a `setValidity` call, as text. Empty for a valid control. */
export function describeValidity([flags, message]: unknown[]): string {
  const names = Object.keys(copyFlags(flags)).join();
  return names && `${names} ${String(message)}`;
}
