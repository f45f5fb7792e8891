import { getOrCreate } from './shared.js';

// Markup can hold any number of mistakes, and must not fill the console or the heap with them.
const MAX_WARNINGS = 20;
const warned = new WeakMap<object, Set<string>>();

/** Warns once for each class of `target` and each message. */
export function warn(target: object, message: string): void {
  const type = target.constructor ?? Object;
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
