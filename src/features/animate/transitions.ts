/**
 * Finds the CSS transitions that a batch has started. The platform does not say what caused a
 * transition, so ours are those that are new, are on the batch's elements and have its timing. No
 * transition is given to two batches.
 */
import { HIDING_PROPERTIES, type Timing } from './timing.js';

export type TreeScope = Document | ShadowRoot;

/** The animations that were running before some batch began, or that a batch has already taken. */
const seen = new WeakSet<Animation>();

export const effectOf = ({ effect }: Animation): KeyframeEffect => effect as KeyframeEffect;

/** Flushes style, so that transitions from earlier changes start now and are not taken for ours. */
export function flushEarlierChanges(document: Document): void {
  for (const animation of document.getAnimations()) seen.add(animation);
}

/**
 * Whether a transition is new and has our timing. `seen` is not enough: it lacks the earlier
 * transitions in shadow trees, since listing those would cost a style flush for each tree.
 */
function hasJustStarted(transition: CSSTransition, { duration, delay, easing }: Timing): boolean {
  if (!transition.transitionProperty || seen.has(transition)) return false;
  if (transition.startTime && transition.currentTime) return false;
  const own = effectOf(transition).getTiming();
  // Browsers round the times that they were given.
  if (Math.abs(+own.duration! - duration) <= duration / 1e5) {
    return Math.abs(own.delay! - delay) < 1;
  }
  // A transition that reverses another is shortened ("Faster reversing of interrupted transitions"
  // in CSS Transitions). Engines report its easing on the effect or on a keyframe.
  const easings = [own.easing, effectOf(transition).getKeyframes()[0]?.easing];
  return +own.duration! < duration && easings.includes(easing);
}

/** The start and end values of a transition, as text that can be compared. */
function endpointsOf(transition: CSSTransition): string[] {
  return effectOf(transition)
    .getKeyframes()
    .map((keyframe) => JSON.stringify({ ...keyframe, offset: 0, computedOffset: 0, easing: '' }));
}

/**
 * WebKit also starts a transition on an element that inherits an animated value. Its start and end
 * are equal, so it would freeze that element at the old value.
 */
function inheritedAmong(transitions: CSSTransition[]): CSSTransition[] {
  const still: CSSTransition[] = [];
  const moving = new Set<string>();
  for (const transition of transitions) {
    const [from, to] = endpointsOf(transition);
    if (from === to) still.push(transition);
    else moving.add(transition.transitionProperty);
  }
  return still.filter(({ transitionProperty }) => moving.has(transitionProperty));
}

/**
 * Whether a discrete transition neither shows nor hides, as from `display: block` to `flex`. It
 * would only put the change off until halfway through.
 */
const onlyJumps = (transition: CSSTransition): boolean =>
  HIDING_PROPERTIES.includes(transition.transitionProperty) &&
  !/"(none|hidden)"/.test(endpointsOf(transition).join());

/** Returns the transitions that a batch has just started, and cancels those that would do harm. */
export function takeTransitions(
  trees: Iterable<TreeScope>,
  isInside: (element: Element) => boolean,
  timing: Timing,
): CSSTransition[] {
  // Ask each tree, not each element: in Chromium, either call sorts all of the tree's animations.
  const started = [...trees]
    .flatMap((tree) => tree.getAnimations() as CSSTransition[])
    .filter((each) => hasJustStarted(each, timing) && isInside(effectOf(each).target!));
  for (const transition of started) seen.add(transition);

  const unwanted = new Set([...inheritedAmong(started), ...started.filter(onlyJumps)]);
  for (const transition of unwanted) transition.cancel();
  return started.filter((each) => !unwanted.has(each));
}
