import { FLAGS, LOOKS } from './contenders.js';

const STATES = [1, 2, 3, 4, 5, 6, 7, 0];

export const flush = () => document.body.offsetHeight;
const pause = () => new Promise((resolve) => setTimeout(resolve, 30));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function heapSize() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await window.gc({ type: 'major', execution: 'async' });
  }
  return performance.memory.usedJSHeapSize;
}

export async function populate({ tag, settle, content = () => 'Item' }, count) {
  const elements = Array.from({ length: count }, () => document.createElement(tag));
  for (const element of elements) document.body.appendChild(element).append(content());
  await settle?.(elements);
  return elements;
}

/**
 * One instance of each class stays in here, as it would on a real page. With none left, Chromium
 * discards the code that it has compiled for the class, and each round would start cold.
 */
export const residents = document.createElement('div');

export const clear = () => document.body.replaceChildren(residents);

function doesWholeJob(element, bits) {
  const [disabled, favorite, selected] = FLAGS.map((_, index) => !!(bits & (1 << index)));
  element.clicked = false;
  element.click();
  const { role, tabIndex, ariaDisabled, ariaSelected, className, clicked } = element;
  return (
    `${[role, tabIndex, !!ariaDisabled, ariaSelected, !!className, clicked]}` ===
    `${['option', disabled ? -1 : 0, disabled, selected, favorite, !disabled]}`
  );
}

function showsFlags(element, bits, { reflects, styled, wholeJob }) {
  const computed = getComputedStyle(styled?.(element) ?? element);
  const shows = (flag, index) =>
    Object.entries(LOOKS[flag])
      .map(([key, value]) => computed.getPropertyValue(key) === value)
      .concat(reflects(element, flag))
      .every((on) => on === !!(bits & (1 << index)));
  return FLAGS.every(shows) && (!wholeJob || doesWholeJob(element, bits));
}

/** Throws unless a contender shows, reflects and announces each state. */
export async function verify(name, contender) {
  const {
    set,
    settle,
    isRight = showsFlags,
    announces = ['statechange', STATES.length],
  } = contender;
  const [type, count] = announces;
  const elements = await populate(contender, 1);
  const [element] = elements;
  let events = 0;
  element.addEventListener(type, () => events++);
  for (const bits of STATES) {
    set(element, bits);
    await settle?.(elements);
    if (!isRight(element, bits, contender)) throw new Error(`${name} is wrong at step ${bits}.`);
  }
  if (events !== count) throw new Error(`${name} fired ${events} events.`);
  residents.append(element);
  clear();
}

/** Milliseconds to create `count` elements, and to take them through all the states. */
async function round(contender, count) {
  let start = performance.now();
  const elements = await populate(contender, count);
  flush();
  const times = { create: performance.now() - start, script: 0, total: 0 };
  for (const bits of STATES) {
    start = performance.now();
    for (const element of elements) contender.set(element, bits);
    await contender.settle?.(elements);
    times.script += performance.now() - start;
    flush();
    times.total += performance.now() - start;
  }
  clear();
  return times;
}

/** What `run` returns for each list of arguments in each round, in rotating order, after a warm-up. */
export async function race(entries, rounds, run = round) {
  const samples = entries.map(() => []);
  for (let turn = -2; turn < rounds; turn++) {
    for (let place = 0; place < entries.length; place++) {
      const index = (place + turn + 2) % entries.length;
      // Only Chromium exposes `gc`. The other engines get a pause to collect the last round's garbage.
      await (window.gc?.({ type: 'major', execution: 'async' }) ?? pause());
      const times = await run(...entries[index]);
      if (turn >= 0) samples[index].push(times);
    }
  }
  return samples;
}

/** The median of the ratios within each round, so that drift in the machine's speed cancels out. */
export const ratio = (sample, base, key = 'total') =>
  +median(sample.map((times, turn) => times[key] / base[turn][key])).toFixed(2);

/** Bytes of script heap for each connected element that has been through seven changes. */
export async function heapPerElement(contender, count) {
  const before = await heapSize();
  const elements = await populate(contender, count);
  for (const bits of STATES.slice(0, -1)) {
    for (const element of elements) contender.set(element, bits);
    await contender.settle?.(elements);
  }
  const bytes = ((await heapSize()) - before) / elements.length;
  if (contender.hasExpired?.(elements[0])) throw new Error('A timer fired during the measurement.');
  clear();
  return bytes;
}
