import { report, type OnError } from '../support/report.js';
import type { CascadePosition } from './job.js';
import type { Part } from './part.js';
import { RENDERED } from './phase.js';
import { Runner } from './runner.js';

/** Runs parts outside any state. Errors go to the caller, and leave nothing half done. */
export function applyParts(
  target: object,
  parts: readonly Part[],
  caller?: CascadePosition,
): () => void {
  const runner = new Runner(target, { refresh: () => update() }, false, caller);
  function update(fail?: OnError): void {
    runner.update(parts, RENDERED, 'none', fail);
    // Lets later claims cover these values for good.
    for (const { position } of runner.jobs) position.rank = -1;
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
