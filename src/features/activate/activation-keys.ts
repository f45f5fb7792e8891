/**
 * Turns Enter and Space into a click, as on a native button. Enter clicks on keydown. Space clicks
 * on keyup, if it went down on the element and the focus has stayed.
 *
 * A keyboard has one Space, so there is at most one press. It belongs to the element and not to an
 * activator, so it goes on if a change of state replaces the activator while the key is down.
 */
import { windowOf } from '../../dom/element.js';
import { hasNativeActivation, labeledControlOf } from '../../dom/interactive.js';
import { setDefaultAction, hasInnerTarget } from './activation-target.js';
import { activatorsOf, isDisabled } from './activators.js';

let currentPress: SpacePress | undefined;

/** Takes a keydown that is on its way down to `element`. */
export function handleKeydown(element: HTMLElement, event: KeyboardEvent): void {
  const { key } = event;
  if ((key !== ' ' && key !== 'Enter') || hasInnerTarget(element, event)) return;
  if (key === ' ') {
    if (acceptsKey(element, key)) pressSpace(element, event);
  } else if (acceptsKey(element, key)) {
    clickAfter(element, event);
  } else {
    element.addEventListener('keypress', keepEnterFromAncestors, { capture: true, once: true });
  }
}

/** Browsers have a summary, button or link act on the keypress of an Enter that bubbles up to it. */
function keepEnterFromAncestors(this: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Enter' || hasInnerTarget(this, event) || hasNativeActivation(this)) return;
  const actsOnEnter = (node: EventTarget): boolean =>
    hasNativeActivation(node) && !labeledControlOf(node);
  if (!event.composedPath().some(actsOnEnter)) return;
  setDefaultAction(this, event, { replacesNativeAction: () => true, run() {} });
}

function acceptsKey(element: HTMLElement, key: string): boolean {
  return activatorsOf(element).some(({ keys }) => keys.includes(key)) && !isDisabled(element);
}

/** Whether the focus is on the element or in its shadow root, also in an inactive window. */
function hasFocus(element: HTMLElement): boolean {
  const root: Node & Partial<DocumentOrShadowRoot> = element.getRootNode();
  return element.contains(root.activeElement ?? null);
}

/** Makes a click the default action of a key event, in place of a native target's own click. */
function clickAfter(element: HTMLElement, event: KeyboardEvent): void {
  setDefaultAction(element, event, {
    replacesNativeAction: () => acceptsKey(element, event.key),
    run(isCancelled) {
      if (!isCancelled && acceptsKey(element, event.key)) element.click();
    },
  });
}

function pressSpace(element: HTMLElement, event: KeyboardEvent): void {
  const isNewEvent = setDefaultAction(element, event, {
    // The native action is to scroll the page.
    replacesNativeAction: () => acceptsKey(element, ' '),
    run(isCancelled) {
      if (currentPress?.keydown !== event) return;
      // Script may send a key to an element that never had the focus.
      const hasLostFocus = event.isTrusted && !hasFocus(element);
      if (isCancelled || hasLostFocus || !acceptsKey(element, ' ')) currentPress.end();
    },
  });
  // A repeat starts no press, because the key may have gone down elsewhere.
  if (!isNewEvent || event.repeat) return;
  currentPress?.end();
  currentPress = new SpacePress(element, event);
}

/** Waits for the keyup of a Space that went down on an element. */
class SpacePress {
  readonly keydown: KeyboardEvent;
  readonly #element: HTMLElement;
  readonly #window: typeof globalThis;

  constructor(element: HTMLElement, keydown: KeyboardEvent) {
    this.keydown = keydown;
    this.#element = element;
    this.#window = windowOf(element);
    element.addEventListener('blur', this.#onBlur, true);
    element.addEventListener('keyup', this.#onKeyup, true);
    // The window also gets a keyup that is stopped on its way down, or that goes elsewhere.
    this.#window.addEventListener?.('keyup', this.#onKeyup, true);
  }

  end(): void {
    currentPress = undefined;
    this.#element.removeEventListener('blur', this.#onBlur, true);
    this.#element.removeEventListener('keyup', this.#onKeyup, true);
    this.#window.removeEventListener?.('keyup', this.#onKeyup, true);
  }

  readonly #onBlur = (): void => {
    // A keydown listener may move the element and focus it again. Its action checks the result.
    if (this.keydown.eventPhase === this.keydown.NONE) this.end();
  };

  readonly #onKeyup = (event: KeyboardEvent): void => {
    if (event.key !== ' ') return;
    const element = this.#element;
    const isOnPath = event.composedPath().includes(element);
    // The window cannot see into a closed root, so the element's own listener has to decide.
    if (!isOnPath && hasFocus(element)) return;
    this.end();
    if (isOnPath && !hasInnerTarget(element, event)) clickAfter(element, event);
  };
}
