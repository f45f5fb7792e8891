import { expect } from '@open-wc/testing';
import { effect, task } from 'decorable';
import { create, errors, mount, plainClass, tick, warnings } from '../../helpers.js';

const createLoading = (decoration) =>
  create(plainClass().prepare('selected', decoration), 'state="selected"');

const untilAborted = (signal) =>
  new Promise((resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

describe('task', () => {
  it('runs once for each time that its rule matches on a connected element', () => {
    const signals = [];
    const aborted = () => signals.map((signal) => signal.aborted);
    const card = createLoading(task((element, signal) => void signals.push(signal)));
    card.stateList.add('favorite');
    expect(aborted()).to.eql([false]);
    mount(card);
    expect(aborted()).to.eql([true, false]);
    card.state = '';
    expect(aborted()).to.eql([true, true]);
  });

  it('may end its own rule', async () => {
    let ownSignal;
    const card = createLoading(
      task(async (element, signal) => {
        ownSignal = signal;
        await (await fetch('/package.json', { signal })).text();
        element.state = 'favorite';
      }),
    );
    await new Promise((resolve) => card.addEventListener('statechange', resolve));
    expect([card.stateList.value, ownSignal.aborted]).to.eql(['favorite', true]);
  });

  it('is silent about the AbortError of its own signal', async () => {
    const reported = errors();
    const results = [];
    for (const start of [untilAborted, (signal) => fetch('/package.json', { signal })]) {
      const card = createLoading(
        task((element, signal) => {
          results.push(start(signal));
          return results.at(-1);
        }),
      );
      card.state = '';
    }
    const outcomes = await Promise.allSettled(results);
    await tick();
    expect(outcomes.map(({ reason }) => reason.name)).to.eql(['AbortError', 'AbortError']);
    expect(reported).to.eql([]);
  });

  it('reports any other error once, also after it was aborted', async () => {
    const reported = errors();
    createLoading(task(() => Promise.reject(new DOMException('Not ours', 'AbortError'))));
    const failLate = (element, signal) =>
      untilAborted(signal).catch(() => Promise.reject(new Error('Late')));
    createLoading(task(failLate)).remove();
    await tick();
    expect(reported).to.eql(['Not ours', 'Late']);
  });

  it('aborts the signal of a function that has thrown', () => {
    const reported = errors();
    let ownSignal;
    const card = createLoading(
      task((element, signal) => {
        ownSignal = signal;
        throw new Error('Early');
      }),
    );
    card.state = '';
    expect([reported, ownSignal.aborted]).to.eql([['Early'], true]);
  });

  it('is alone in getting a second argument', () => {
    const counts = [];
    const count = (...args) => void counts.push(args.length);
    for (const decoration of [count, effect(count), task(count)]) createLoading(decoration);
    expect(counts).to.eql([1, 1, 2]);
  });

  it('takes only a function', () => {
    expect(() => task(Promise.resolve())).to.throw(TypeError, 'use task(async');
  });
});

describe('an undo that can never be called', () => {
  for (const [name, wrap] of Object.entries({
    'a task': (undo) => task(() => undo),
    'an async task': (undo) => task(async () => undo),
    'an async effect': (undo) => effect(async () => undo),
    'an async function': (undo) => async () => undo,
  })) {
    it(`is warned of once, from ${name}`, async () => {
      const messages = warnings();
      let calls = 0;
      const card = createLoading(wrap(() => calls++));
      mount(card);
      createLoading(wrap('No undo'));
      await tick();
      card.state = '';
      expect([messages.length, calls]).to.eql([1, 0]);
      expect(messages[0]).to.contain('the signal of task()');
    });
  }
});
