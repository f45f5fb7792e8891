import { itIf, nextFrame } from './helpers.js';

/** Only Chromium is started with `gc` exposed. */
export const itWithGc = itIf(window.gc);

/** Collects what nothing refers to, in an engine that has `gc`. */
export async function collectGarbage() {
  for (let pass = 0; pass < 5; pass++) {
    await nextFrame();
    await window.gc?.({ type: 'major', execution: 'async' });
  }
}

/** Those of some weak references whose targets survive a collection. */
export async function survivors(references) {
  await collectGarbage();
  return references.filter((reference) => reference.deref());
}

export async function heapSize() {
  await collectGarbage();
  return performance.memory.usedJSHeapSize;
}
