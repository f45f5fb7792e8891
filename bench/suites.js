import { Decorable, animate, sheet, style } from 'decorable';
import { createByState } from './by-state.js';
import { createConfirms } from './confirms.js';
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
import { createSwitches } from './switches.js';

export { tenfold } from './tenfold.js';

const ready = createContenders().then((others) => ({
  ...createSwitches(),
  ...createByState(),
  ...createConfirms(),
  ...others,
}));
const flagNames = (count) => Array.from({ length: count }, (_, index) => `f${index}`);

/** The contenders that are compared. A quick run has only the first six. */
const PAIRS = [
  ['switch', 'switch, Lit'],
  ['switch on Lit', 'switch, Lit'],
  ['style, attrs', 'by state, Lit'],
  ['function', 'by state, Lit'],
  ['style, function', 'by state, Lit'],
  ['style, props', 'by state, Lit'],
  ['function, style', 'by state, Lit'],
  ['confirm', 'confirm, Lit'],
  ['job', 'job, Lit'],
  ['sheet', 'hand-written'],
  ['sheet', 'Lit, CSS'],
  ['style', 'Lit, styleMap'],
  ['job', 'job, hand-written'],
  ['sheet', 'FAST, CSS'],
  ['sheet on Lit', 'Lit, CSS'],
  ['style on Lit', 'Lit, styleMap'],
];

function pairsOf(name) {
  const pairs = PAIRS.filter(([ours]) => ours === name);
  if (pairs.length) return pairs;
  throw new Error(`No row "${name}": use one of "${PAIRS.map(([ours]) => ours).join('", "')}".`);
}

export const compare = (rounds, quick) => comparePairs(quick ? PAIRS.slice(0, 6) : PAIRS, rounds);

/** The row of one contender of ours, for each of its peers. */
export const compareOnly = (name, rounds) => comparePairs(pairsOf(name), rounds);
export const heapOnly = (name) => heap(pairsOf(name).flat());

export async function comparePairs(pairs, rounds) {
  const contenders = await ready;
  const names = [...new Set(pairs.flat())];
  for (const name of names) await verify(name, contenders[name]);
  const samples = await race(
    names.map((name) => [contenders[name], 1000]),
    rounds,
  );
  return pairs.map((pair) => {
    const [ours, peer] = pair.map((name) => samples[names.indexOf(name)]);
    return {
      ours: pair[0],
      over: pair[1],
      total: ratio(ours, peer),
      script: ratio(ours, peer, 'script'),
      creation: ratio(ours, peer, 'create'),
      "peer's ms": Math.round(median(peer.map(({ total }) => total))),
    };
  });
}

export async function heap(names) {
  const rows = [];
  for (const [name, contender] of Object.entries(await ready)) {
    if (names && !names.includes(name)) continue;
    rows.push({
      contender: name,
      bytes: Math.round(await heapPerElement(contender, contender.heapCount ?? 10_000)),
    });
  }
  return rows;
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
