import { rootOf } from '../dom/shadow-root.js';

/** The transitions that some batch is already waiting for. */
const taken = new WeakSet<Animation>();

function standsStill({ effect }: CSSTransition): boolean {
  const [from, to] = (effect as KeyframeEffect)
    .getKeyframes()
    .map((keyframe) => JSON.stringify({ ...keyframe, offset: 0, computedOffset: 0, easing: '' }));
  return from === to;
}

/** The CSS transitions that have just begun on some elements, and in their content. */
export function takeTransitions(elements: ReadonlySet<Element>): CSSTransition[] {
  const inside = (node: Node | null | undefined): boolean =>
    !!node &&
    (elements.has(node as Element) || inside(node.parentNode ?? (node as ShadowRoot).host));
  // Asked of each tree, not of each element: in Chromium either call sorts all those of the tree.
  const trees = new Set(
    [...elements].flatMap((element) => [element.getRootNode(), rootOf(element)]),
  );
  const begun = [...trees]
    .flatMap((tree) => ((tree as Partial<ShadowRoot>)?.getAnimations?.() ?? []) as CSSTransition[])
    .filter((each) => each.transitionProperty && !each.currentTime && !taken.has(each))
    .filter(({ effect }) => inside((effect as KeyframeEffect).target));
  for (const transition of begun) taken.add(transition);

  // In WebKit, what inherits a moving value gets a transition too, which holds it at the start.
  const still = new Set(begun.filter(standsStill));
  const moving = new Set(
    begun.filter((each) => !still.has(each)).map((each) => each.transitionProperty),
  );
  const echoes = new Set([...still].filter((each) => moving.has(each.transitionProperty)));
  for (const echo of echoes) echo.cancel();
  return begun.filter((each) => !echoes.has(each));
}
