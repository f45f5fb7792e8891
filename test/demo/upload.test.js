import { expect } from '@open-wc/testing';
import { fakeClock } from '../clock.js';
import { mount } from '../helpers.js';
import { click, press } from '../input.js';
import './examples.js';

const READY = ['Ready', 'Upload', '0%', 0];
const STARTED = ['Uploading', 'Cancel', '0%', 0];

/** An upload that has been started, and whose transfers the test settles. */
async function started() {
  const clock = fakeClock();
  const row = mount(`<x-upload>
    <output>Ready</output><button>Upload</button><small>0%</small><progress max="100" value="0"></progress>
  </x-upload>`);
  const transfers = [];
  row.send = (signal) =>
    new Promise((resolve, reject) => transfers.push({ signal, resolve, reject }));
  const [output, button, small, progress] = row.children;
  const view = () => [output.value, button.textContent, small.textContent, progress.value];
  const aborted = () => transfers.map(({ signal }) => signal.aborted);
  expect(view()).to.eql(READY);
  await click(button);
  return { clock, row, button, transfers, view, aborted };
}

async function failed() {
  const upload = await started();
  upload.row.percent = 40;
  upload.transfers[0].reject(new Error('Offline'));
  await upload.clock.tickAsync(0);
  return upload;
}

describe('an upload', () => {
  it('shows its percentage, finishes and can be cleared, with the focus on its button', async () => {
    const { clock, row, transfers, view, aborted } = await started();
    expect(view()).to.eql(STARTED);
    row.percent = 40;
    expect([view(), aborted()]).to.eql([['Uploading', 'Cancel', '40%', 40], [false]]);
    row.percent = 100;
    transfers[0].resolve();
    await clock.tickAsync(0);
    expect(view()).to.eql(['Done', 'Clear', '100%', 100]);
    await press('Enter');
    expect(view()).to.eql(READY);
  });

  for (const settle of ['resolve', 'reject']) {
    it(`aborts when it is cancelled, and ignores a late ${settle}`, async () => {
      const { clock, row, button, transfers, view, aborted } = await started();
      row.percent = 40;
      await click(button);
      expect([view(), aborted()]).to.eql([READY, [true]]);
      await click(button);
      transfers[0][settle]();
      await clock.tickAsync(0);
      expect([view(), aborted()]).to.eql([STARTED, [true, false]]);
    });
  }

  it('retries two seconds after a failure', async () => {
    const { clock, view, aborted } = await failed();
    clock.tick(1999);
    expect(view()).to.eql(['Failed. Retrying', 'Cancel', '40%', 40]);
    clock.tick(1);
    expect([view(), aborted()]).to.eql([STARTED, [true, false]]);
  });

  it('does not retry once it is cancelled', async () => {
    const { clock, button, view } = await failed();
    await click(button);
    clock.tick(2000);
    expect(view()).to.eql(READY);
  });

  it('does not retry once it is removed', async () => {
    const { clock, row } = await failed();
    row.remove();
    clock.tick(2000);
    expect(row.getAttribute('state')).to.equal('failed');
  });

  it('has one transfer after a move, and none after its removal', async () => {
    const { row, view, aborted } = await started();
    row.percent = 40;
    mount('<div></div>').append(row);
    expect([view(), aborted()]).to.eql([STARTED, [true, false]]);
    row.remove();
    expect(aborted()).to.eql([true, true]);
  });
});
