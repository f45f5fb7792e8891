/**
 * Reports problems that have no caller to throw to, such as a mistake in markup or an error in one
 * of several decorations.
 */
import { getOrCreate } from './shared.js';

/** The limit for each class. Markup can have any number of mistakes, and each warning is stored. */
const MAX_WARNINGS = 20;
const warned = new WeakMap<object, Set<string>>();

/** Warns once for each class of `target` and each message. */
export function warn(target: object, message: string): void {
  warnOfClass(target.constructor ?? Object, message);
}

export function warnOfClass(type: { readonly name: string }, message: string): void {
  const messages = getOrCreate(warned, type, () => new Set());
  if (messages.size < MAX_WARNINGS && !messages.has(message)) {
    messages.add(message);
    console.warn(`${type.name}: ${message}`);
  }
}

/** Reports an error as uncaught, without unwinding. Node has no `reportError`. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

export type OnError = (error: unknown) => void;

/** Runs `action`. If it throws, the error is reported and the caller goes on. */
export function attempt<T>(action: () => T, fail: OnError = report): T | undefined {
  try {
    return action();
  } catch (error) {
    fail(error);
  }
}
