import { Decorable, after, attribute, attrs, listen } from 'decorable';
import { props, task, within } from 'decorable';

// <x-upload> has a <progress>, a <small>, an <output> and a <button>.
const states = ['idle', 'uploading', 'failed', 'done'] as const;
export class Upload extends Decorable(HTMLElement, {
  states,
  exclusive: [states],
  initial: 'idle',
  sources: { percent: attribute({ default: 0 }) },
}) {
  /** The page sets this. It sends the file, and updates `percent`. */
  declare send: (signal: AbortSignal) => Promise<void>;
}

const rowOf = (part: Element) => part.closest<Upload>('x-upload')!;
const says = (textContent: string) => within('output', props({ textContent }));
const button = (textContent: string, next: (typeof states)[number]) => {
  function onClick(this: Element) {
    rowOf(this).state = next;
  }
  return within('button', props({ textContent }), listen('click', onClick));
};

const transfer = task(async (row: Upload, signal) => {
  row.percent = 0;
  try {
    await row.send(signal);
    if (!signal.aborted) row.state = 'done';
  } catch {
    if (!signal.aborted) row.state = 'failed';
  }
});
const retry = after(2000, (row: Upload) => void (row.state = 'uploading'));

Upload.prepare('idle', button('Upload', 'uploading'))
  .prepare('uploading', says('Uploading'), button('Cancel', 'idle'), transfer)
  .prepare('failed', says('Failed. Retrying'), button('Cancel', 'idle'), retry)
  .prepare('done', says('Done'), button('Clear', 'idle'))
  .prepare(
    { not: 'idle' },
    within('progress', attrs({ value: (el) => rowOf(el).percent })),
    within('small', props({ textContent: (el) => `${rowOf(el).percent}%` })),
  );

customElements.define('x-upload', Upload);
