import assert from 'node:assert/strict';
import { examplesOf } from '../../tools/doc-examples.js';
import { CLEAR, GOLD } from './helpers.js';

export const firstExample = {
  markup: examplesOf('README.md', 'html')[0],
  code: examplesOf('README.md', 'ts')[0],
};

/** Checks what the README says of its first example, on a page where that has run. */
export async function expectFirstExample(page) {
  const view = () =>
    page.$eval('x-task', (task) => [
      task.getAttribute('state'),
      getComputedStyle(task).backgroundColor,
      task.getAnimations().length,
    ]);
  assert.deepEqual(await view(), ['urgent running', GOLD, 1]);
  await page.$eval('x-task', (task) => (task.state = 0));
  assert.deepEqual(await view(), [null, CLEAR, 0]);
}
