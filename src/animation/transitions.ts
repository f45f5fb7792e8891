import { SHOWS_AND_HIDES, type Timing } from './timing.js';

export type TreeScope = Document | ShadowRoot;

/** The transitions that were running before some batch, or that one is waiting for. */
const taken = new WeakSet<Animation>();

export const effectOf = ({ effect }: Animation): KeyframeEffect => effect as KeyframeEffect;

/** Flushes style. The transitions that this starts, or finds, belong to earlier changes. */
export function flushEarlierChanges(document: Document): void {
  for (const animation of document.getAnimations()) taken.add(animation);
}

/** Shadow trees cannot be asked beforehand without a flush for each, so there the timing has to tell. */
function hasJustBegun(transition: CSSTransition, { duration, delay, easing }: Timing): boolean {
  if (!transition.transitionProperty || taken.has(transition)) return false;
  if (transition.startTime && transition.currentTime) return false;
  const own = effectOf(transition).getTiming();
  if (Math.abs(+own.duration! - duration) <= duration / 1e5) {
    return Math.abs(own.delay! - delay) < 1;
  }
  // One that reverses another is cut short.
  const easings = [own.easing, effectOf(transition).getKeyframes()[0]?.easing];
  return +own.duration! < duration && easings.includes(easing);
}

function endsOf(transition: CSSTransition): string[] {
  return effectOf(transition)
    .getKeyframes()
    .map((keyframe) => JSON.stringify({ ...keyframe, offset: 0, computedOffset: 0, easing: '' }));
}

/** In WebKit, what inherits a moving value gets a transition too, which holds it at the start. */
function echoesAmong(transitions: CSSTransition[]): CSSTransition[] {
  const [still, moving] = [[] as CSSTransition[], new Set<string>()];
  for (const transition of transitions) {
    const [from, to] = endsOf(transition);
    if (from === to) still.push(transition);
    else moving.add(transition.transitionProperty);
  }
  return still.filter(({ transitionProperty }) => moving.has(transitionProperty));
}

/** From `block` to `flex`, say, which would jump halfway through. */
const onlyJumps = (transition: CSSTransition): boolean =>
  SHOWS_AND_HIDES.includes(transition.transitionProperty) &&
  !/"(none|hidden)"/.test(endsOf(transition).join());

/** The CSS transitions that a timing has just begun on some elements, and in their content. */
export function takeTransitions(
  trees: Iterable<TreeScope>,
  isInside: (element: Element) => boolean,
  timing: Timing,
): CSSTransition[] {
  // Asked of each tree, not of each element: in Chromium either call sorts all those of the tree.
  const begun = [...trees]
    .flatMap((tree) => tree.getAnimations() as CSSTransition[])
    .filter((each) => hasJustBegun(each, timing) && isInside(effectOf(each).target!));
  for (const transition of begun) taken.add(transition);

  const unwanted = new Set([...echoesAmong(begun), ...begun.filter(onlyJumps)]);
  for (const transition of unwanted) transition.cancel();
  return begun.filter((each) => !unwanted.has(each));
}
