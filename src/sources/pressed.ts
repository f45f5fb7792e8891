import type { SourceController } from '../decorator/source-controller.js';
import type { StateController } from '../decorator/state-controller.js';
import { windowOf } from '../dom/element.js';
import { pathInside, takesText } from '../dom/interactive.js';
import { shadowRootOf } from '../dom/shadow-root.js';
import { markSourceFactory, type DeclaredSource, type Source } from '../state/source.js';
import { requireElement } from './require-element.js';

const START_EVENTS = ['pointerdown', 'keydown'];
const ELEMENT_END_EVENTS = ['pointerleave', 'blur'];
/** Only during a press, so that the window keeps no element alive. */
const WINDOW_END_EVENTS = ['pointerup', 'pointercancel', 'pointermove', 'keyup', 'blur'];

const KEYS = [' ', 'Enter'];

const inputOf = (event: Event): string => (event as KeyboardEvent).key ?? 'pointer';

class PressController implements SourceController {
  readonly #controller: StateController<Element>;
  readonly #mask: number;
  /** What is held down, each with the event that began it. */
  #activeInputs?: Map<string, Event>;
  #window?: typeof globalThis;
  /** Whether the next blur is of a part, which an event from a closed root does not tell. */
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
    // An event that script has made has no pointer type, and is seldom marked as primary.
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

  /** A press takes the focus from elsewhere, or from one of its parts, and that does not end it. */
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
    for (const type of ELEMENT_END_EVENTS)
      this.#controller.target.addEventListener(type, this, true);
    for (const type of WINDOW_END_EVENTS) this.#window.addEventListener(type, this, true);
    this.#controller.recomputeState();
  }

  /** Lets the element's own listeners see that it is still pressed. */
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
    // In case the event is stopped on its way.
    setTimeout(release);
  }

  #release(...inputs: string[]): void {
    for (const input of inputs) this.#activeInputs?.delete(input);
    if (!this.#activeInputs?.size) this.#reset();
    this.#controller.recomputeState();
  }

  #reset(): void {
    if (!this.#activeInputs) return;
    this.#activeInputs = undefined;
    for (const type of ELEMENT_END_EVENTS)
      this.#controller.target.removeEventListener(type, this, true);
    for (const type of WINDOW_END_EVENTS) this.#window?.removeEventListener(type, this, true);
  }
}

/** All that the window can see of an element in a closed shadow root. */
function outermostHost(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host ? outermostHost(host) : element;
}

/** Whether a pointer's press is over, though there has been no `pointerup` or `pointerleave`. */
function hasPointerEnded(element: Element, event: PointerEvent): boolean {
  const { type, pointerType, buttons, clientX, clientY } = event;
  if (type === 'pointercancel') return true;
  // A context menu swallows the release, and one under another button is only a move.
  if (pointerType !== 'touch') return !(buttons & 1);
  // A finger is captured by what it first touches.
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** A flag that is on while the primary pointer, Space or Enter is held down on the element. */
export function pressed(): Source {
  return {
    createController(
      controller: StateController<Element>,
      declared: DeclaredSource,
    ): SourceController {
      requireElement(controller, declared);
      return new PressController(controller, declared.mask);
    },
  };
}
markSourceFactory(pressed);
