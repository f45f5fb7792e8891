import { Decorable, attrs, classes, listen, sheet, within } from 'decorable';
import { define, shadowed } from './contenders.js';
import { clear, median } from './measure.js';

const states = Array.from({ length: 16 }, (_, index) => `f${index}`);
const times = (count, action) => {
  for (let index = 1; index <= count; index++) action(index);
};

function liveClass(Base = shadowed()) {
  const Class = class extends Decorable(Base, { states }) {};
  return [Class, document.body.appendChild(document.createElement(define(Class)))];
}

/** For each task: the smaller count, and a setup function that returns the function to time. */
const TASKS = {
  'prepare calls with a sheet, on a live instance': [
    400,
    (count) => {
      const [Class, element] = liveClass();
      return () => {
        times(count, (bits) => Class.prepare(bits, sheet({ order: bits })));
        // A sheet whose rule matches no instance is not compiled until the next transition.
        element.state = 1;
        if (getComputedStyle(element).order !== '1') throw new Error('A sheet did not apply.');
      };
    },
  ],
  '100 prepare calls, beside instances of another class': [
    1000,
    (count) => {
      const [[Class], [Other]] = [liveClass(), liveClass()];
      times(count, () => document.body.append(new Other()));
      return () => times(100, (bits) => Class.prepare(bits, attrs({ title: bits })));
    },
  ],
  'rows on leaving within(classes, listen)': [
    5000,
    (count) => {
      const [Class, list] = liveClass(HTMLElement);
      Class.prepare(
        1,
        within(
          'li',
          classes('a'),
          listen('click', () => {}),
        ),
      );
      Object.assign(list, { hidden: true, innerHTML: '<li></li>'.repeat(count), state: 1 });
      return () => (list.state = 0);
    },
  ],
  'direct calls with the undo dropped': [
    10_000,
    (count) => {
      const p = document.createElement('p');
      return () => times(count, (title) => attrs({ title })(p));
    },
  ],
  'rules in the text of a sheet': [
    2000,
    (count) => () => sheet('.a { order: 1; & b { top: 0 } }'.repeat(count)),
  ],
};

function measure(setUp, count) {
  const samples = Array.from({ length: 3 }, () => {
    const run = setUp(count);
    const start = performance.now();
    run();
    const ms = performance.now() - start;
    clear();
    return ms;
  });
  return +median(samples).toFixed(1);
}

export const tenfold = async () =>
  Object.entries(TASKS).map(([task, [count, setUp]]) => ({
    task,
    count,
    ms: measure(setUp, count),
    'ms for ten times as many': measure(setUp, count * 10),
  }));
