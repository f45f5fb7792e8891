import { Decorable, attrs, props, style } from 'decorable';
import { LitBooleans, byBooleans, byState, define, onLit, shadowed } from './contenders.js';

// Each of the 8 states of 3 flags has its own background colour and title.

const STATES = [0, 1, 2, 3, 4, 5, 6, 7];
const COLORS = STATES.map((bits) => `rgb(${bits * 30}, 200, 100)`);
const TITLES = STATES.map((bits) => `State ${bits}`);

const isRight = (element, bits) =>
  getComputedStyle(element).backgroundColor === COLORS[bits] && element.title === TITLES[bits];

function ours(decorationsFor) {
  class Ours extends Decorable(shadowed()) {}
  for (const bits of STATES) {
    Ours.prepare({ exactly: bits }, ...decorationsFor(COLORS[bits], TITLES[bits]));
  }
  return { tag: define(Ours), ...byState, isRight };
}

class Peer extends LitBooleans {
  updated() {
    const bits = !!this.disabled | (!!this.favorite << 1) | (!!this.selected << 2);
    this.style.backgroundColor = COLORS[bits];
    this.title = TITLES[bits];
    super.updated();
  }
}

const titled = (title) => (element) => {
  element.title = title;
  return () => element.removeAttribute('title');
};

const both = (backgroundColor, title) => (element) => {
  element.style.backgroundColor = backgroundColor;
  element.title = title;
};

export const createByState = () => ({
  'by state, Lit': { tag: define(Peer), ...byBooleans, ...onLit, isRight },
  'style, attrs': ours((backgroundColor, title) => [style({ backgroundColor }), attrs({ title })]),
  function: ours((backgroundColor, title) => [both(backgroundColor, title)]),
  'style, function': ours((backgroundColor, title) => [style({ backgroundColor }), titled(title)]),
  'function, style': ours((backgroundColor, title) => [titled(title), style({ backgroundColor })]),
  'style, props': ours((backgroundColor, title) => [style({ backgroundColor }), props({ title })]),
});
