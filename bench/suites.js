import { Decorable, animate, sheet, style } from 'decorable';
import { byState, createContenders, define, handWritten, shadowed } from './contenders.js';
import {
  clear,
  heapPerElement,
  heapSize,
  median,
  populate,
  race,
  ratio,
  verify,
} from './measure.js';

const ready = createContenders();
const flagNames = (count) => Array.from({ length: count }, (_, index) => `f${index}`);

export async function compare(rounds) {
  const contenders = Object.entries(await ready);
  for (const [name, contender] of contenders) await verify(name, contender);
  // First, while the tables that hold per-element data have yet to grow.
  const heaps = [];
  for (const [, contender] of contenders) heaps.push(await heapPerElement(contender, 10_000));
  const times = await race(
    contenders.map(([, contender]) => [contender, 1000]),
    rounds,
  );
  const [base, lit, styleMap] = times;
  return contenders.map(([name], index) => ({
    contender: name,
    ms: Math.round(median(times[index].map(({ total }) => total))),
    total: ratio(times[index], base),
    script: ratio(times[index], base, 'script'),
    creation: ratio(times[index], base, 'create'),
    'total / styleMap': ratio(times[index], styleMap),
    'creation / Lit': ratio(times[index], lit, 'create'),
    'heap bytes': Math.round(heaps[index]),
  }));
}

/** The hand-written element and ours, each with a rule for each of the first `count` states. */
async function withRules(count) {
  const states = flagNames(7);
  const Ours = class extends Decorable(shadowed(), { states }) {};
  let cssText = ':host{display:block}';
  for (let bits = 1; bits <= count; bits++) {
    const names = states.filter((_, index) => bits & (1 << index));
    Ours.prepare(names, sheet({ paddingLeft: `${bits}px` }));
    cssText += `:host(${names.map((name) => `:state(${name})`).join('')}){padding-left:${bits}px}`;
  }
  const pair = [handWritten(states, cssText), { tag: define(Ours), ...byState }];
  for (const contender of pair) {
    const [element] = await populate(contender, 1);
    element.state = 7;
    if (getComputedStyle(element).paddingLeft !== '7px') throw new Error('A rule did not apply.');
  }
  clear();
  return pair;
}

export async function scale(rounds) {
  const contenders = await ready;
  const pair = [contenders['hand-written'], contenders.sheet];
  const sized = (each, count) => each.map((contender) => [contender, count]);
  async function growth(change, small, large, turns) {
    const [a, b, c, d] = await race([...small, ...large], turns);
    return { change, 'hand-written': ratio(c, a), sheet: ratio(d, b) };
  }
  return [
    await growth(
      '1,000 to 10,000 elements',
      sized(pair, 1000),
      sized(pair, 10_000),
      Math.ceil(rounds / 5),
    ),
    await growth(
      '10 to 100 rules',
      sized(await withRules(10), 1000),
      sized(await withRules(100), 1000),
      rounds,
    ),
  ];
}

export async function randomStates() {
  const states = flagNames(31);
  const Ours = class extends Decorable(shadowed(), { states }) {};
  states.forEach((name, order) => Ours.prepare(name, (order % 8 ? sheet : style)({ order })));
  const [element] = await populate({ tag: define(Ours) }, 1);
  const rows = [];
  let done = 0;
  for (const transitions of [10_000, 100_000, 1_000_000]) {
    for (; done < transitions; done++) element.state = Math.floor(Math.random() * 2 ** 31);
    rows.push({ transitions, 'heap kB': Math.round((await heapSize()) / 1000) });
  }
  clear();
  return rows;
}

/** Sets up `count` elements, and gives a function that animates them all. */
export async function prepareAnimation(count) {
  clear();
  const elements = await populate((await ready).sheet, count);
  await heapSize();
  return () => {
    const start = performance.now();
    animate(1e7, () => elements.forEach((element) => (element.state = 'disabled')));
    const time = performance.now() - start;
    if (!elements.at(-1).getAnimations().length) throw new Error('Nothing is animating.');
    return Math.round(time);
  };
}
