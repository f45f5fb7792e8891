/**
 * The `pressed` source, whose flag is on while the primary pointer, Space or Enter is held down on
 * an element. Each of those inputs is tracked separately, and the flag goes off with the last.
 *
 * A browser does not always send the release, so a press also ends on blur, when the pointer leaves
 * and when the element is disabled. The listeners for all that exist only during a press.
 */
import type { SourceTracker } from '../../core/rules/source-tracker.js';
import type { StateController } from '../../core/rules/state-controller.js';
import { windowOf } from '../../dom/element.js';
import { pathInside, takesText } from '../../dom/interactive.js';
import { shadowRootOf } from '../../dom/shadow-root.js';
import { markSourceFactory, type DeclaredSource, type Source } from '../../core/state/source.js';
import { requireElement } from './require-element.js';

const START_EVENTS = ['pointerdown', 'keydown'];
const ELEMENT_END_EVENTS = ['pointerleave', 'blur'];
/** The window has these listeners only during a press, so that it keeps no element alive. */
const WINDOW_END_EVENTS = ['pointerup', 'pointercancel', 'pointermove', 'keyup', 'blur'];

const KEYS = [' ', 'Enter'];

/** Names the input that an event is about, which is a key or the pointer. */
const inputOf = (event: Event): string => (event as KeyboardEvent).key ?? 'pointer';

class PressTracker implements SourceTracker {
  readonly #controller: StateController<Element>;
  readonly #mask: number;
  /** The inputs that are down, each with the event that pressed it. It is unset when none is. */
  #activeInputs?: Map<string, Event>;
  #window?: typeof globalThis;
  /**
   * Whether the focus was in the shadow root when the press began. A blur from inside a closed root
   * looks like a blur of the element itself, so the event cannot tell us.
   */
  #hadFocusInside = false;

  constructor(controller: StateController<Element>, mask: number) {
    this.#controller = controller;
    this.#mask = mask;
  }

  get bits(): number {
    return this.#activeInputs ? this.#mask : 0;
  }

  connect(): void {
    for (const type of START_EVENTS) this.#controller.target.addEventListener(type, this, true);
  }

  disconnect(): void {
    for (const type of START_EVENTS) this.#controller.target.removeEventListener(type, this, true);
    this.#reset();
  }

  // A disabled control may get no event for the release, so the press ends here.
  adjustTo(state: number): boolean {
    const yields = !!this.#activeInputs && !!(state & this.#controller.schema.disabled);
    if (yields) this.#reset();
    return yields;
  }

  handleEvent(event: Event): void {
    const element = this.#controller.target;
    const { type, target, key, button, isPrimary, pointerType } = event as PointerEvent &
      KeyboardEvent;
    // A synthetic event is seldom marked as primary, but it has no pointer type and so passes.
    if (pointerType && !isPrimary) return;

    if (type === 'pointerdown') {
      if (!button) this.#press(event);
    } else if (type === 'keydown') {
      const presses = target === element && KEYS.includes(key);
      if (presses && !pathInside(element, event).some(takesText)) this.#press(event);
    } else if (type === 'keyup' && key === 'Meta') {
      // macOS sends no keyup for a key that is released while Meta is down.
      this.#release(...KEYS);
    } else if (type === 'pointerup' || type === 'keyup') {
      this.#releaseAfterListeners(event);
    } else if (type === 'blur') {
      this.#onBlur(event);
    } else if (
      type === 'pointerleave' ? target === element : hasPointerEnded(element, event as PointerEvent)
    ) {
      this.#release('pointer');
    }
  }

  /**
   * A blur of the element or the window ends every press. A pointer press itself moves the focus,
   * so a blur inside the element ends only the keys, and a blur elsewhere ends nothing.
   */
  #onBlur(event: Event): void {
    const element = this.#controller.target;
    const [origin] = event.composedPath();
    if (origin === event.currentTarget && !(origin === element && this.#hadFocusInside)) {
      this.#release(...KEYS, 'pointer');
    } else if (event.target === element) this.#release(...KEYS);
  }

  #press(event: Event): void {
    this.#hadFocusInside = !!shadowRootOf(this.#controller.target)?.activeElement;
    (this.#activeInputs ??= new Map()).set(inputOf(event), event);
    this.#window = windowOf(this.#controller.target);
    for (const type of ELEMENT_END_EVENTS) {
      this.#controller.target.addEventListener(type, this, true);
    }
    for (const type of WINDOW_END_EVENTS) this.#window.addEventListener(type, this, true);
    this.#controller.requestTransition();
  }

  /** Releases an input after the element's own listeners, so that they still see it as pressed. */
  #releaseAfterListeners(event: Event): void {
    const element = this.#controller.target;
    const input = inputOf(event);
    const press = this.#activeInputs?.get(input);
    if (!press) return;
    if (!event.composedPath().includes(outermostHost(element))) return this.#release(input);

    const release = (): void => {
      element.removeEventListener(event.type, release);
      if (this.#activeInputs?.get(input) === press) this.#release(input);
    };
    element.addEventListener(event.type, release);
    // The listener never runs if the event is stopped before it reaches the element.
    setTimeout(release);
  }

  #release(...inputs: string[]): void {
    for (const input of inputs) this.#activeInputs?.delete(input);
    if (!this.#activeInputs?.size) this.#reset();
    this.#controller.requestTransition();
  }

  #reset(): void {
    if (!this.#activeInputs) return;
    this.#activeInputs = undefined;
    for (const type of ELEMENT_END_EVENTS) {
      this.#controller.target.removeEventListener(type, this, true);
    }
    for (const type of WINDOW_END_EVENTS) this.#window?.removeEventListener(type, this, true);
  }
}

/** The element's outermost shadow host, which a window listener sees even if roots are closed. */
function outermostHost(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host ? outermostHost(host) : element;
}

/** Whether a pointer's press is over, though there has been no `pointerup` or `pointerleave`. */
function hasPointerEnded(element: Element, event: PointerEvent): boolean {
  const { type, pointerType, buttons, clientX, clientY } = event;
  if (type === 'pointercancel') return true;
  // There is no `pointerup` after a context menu, or while another button is still down.
  if (pointerType !== 'touch') return !(buttons & 1);
  // A touch is captured by its first target, so sliding off it fires no `pointerleave`.
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/**
 * A source whose flag is on while the primary pointer, Space or Enter is held down on the element.
 * The flag is never on while a flag named `disabled` is.
 *
 * @example
 * ```ts
 * import { Decorable, pressed, style } from 'decorable';
 *
 * class Key extends Decorable(HTMLElement, { sources: { pressed: pressed() } }) {}
 * Key.prepare('pressed', style({ opacity: 0.7 }));
 * customElements.define('x-key', Key);
 * ```
 */
export function pressed(): Source {
  return {
    createTracker(controller: StateController<Element>, declared: DeclaredSource): SourceTracker {
      requireElement(controller, declared);
      return new PressTracker(controller, declared.mask);
    },
  };
}
markSourceFactory(pressed);
