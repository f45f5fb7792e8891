import { report, type OnError } from '../../support/report.js';
import type { CascadePosition } from './job.js';
import type { Part } from './part.js';
import { Runner } from './runner.js';

/**
 * Applies parts outside any state, as in a direct call of a built-in, and returns their undo. If
 * one of them throws, the others are reverted and the error goes to the caller.
 */
export function applyParts(
  target: object,
  parts: readonly Part[],
  callerPosition?: CascadePosition,
): () => void {
  const runner = new Runner(target, { requestUpdate: () => update() }, { callerPosition });
  function update(onError?: OnError): void {
    runner.apply(parts, 'rendered', 'none', onError);
    // The order within one call matters only while it runs. After that, the latest call wins.
    for (const { position } of runner.jobs) position.rank = undefined;
  }

  try {
    update((error) => {
      throw error;
    });
  } catch (error) {
    parts = [];
    update();
    throw error;
  }
  return () => {
    const errors: unknown[] = [];
    parts = [];
    update((error) => errors.push(error));
    errors.slice(1).forEach((error) => report(error));
    if (errors.length) throw errors[0];
  };
}
