import assert from 'node:assert/strict';
import { examplesOf } from '../../tools/doc-examples.js';

export const firstExample = {
  markup: examplesOf('README.md', 'html')[0],
  code: examplesOf('README.md', 'ts')[0],
};

/** Checks what the README says of its first example, on a page where that has run. */
export async function expectFirstExample(page) {
  const view = () =>
    page.$eval('x-confirm', (el) => [el.getAttribute('state'), el.textContent, el.confirmed]);
  await page.$eval('x-confirm', (el) => {
    el.confirmed = 0;
    el.addEventListener('confirm', () => el.confirmed++);
  });
  assert.deepEqual(await view(), ['idle', 'Delete', 0]);
  await page.click('button');
  assert.deepEqual(await view(), ['confirming', 'Really delete?', 0]);
  await page.click('button');
  assert.deepEqual(await view(), ['idle', 'Delete', 1]);
  await page.click('button');
  await page.keyboard.press('Escape');
  assert.deepEqual(await view(), ['idle', 'Delete', 1]);
  await page.click('button');
  await page.waitForSelector('[state=idle]');
  assert.deepEqual(await view(), ['idle', 'Delete', 1]);
}
