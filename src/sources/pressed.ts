import type { Follower } from '../decorator/follower.js';
import type { StateController } from '../decorator/state-controller.js';
import { windowOf } from '../dom/element.js';
import { pathInside, takesText } from '../dom/interactive.js';
import { rootOf } from '../dom/shadow-root.js';
import { makesSource, type DeclaredSource, type Source } from '../state/source.js';
import { requireElement } from './require-element.js';

const AT_REST = ['pointerdown', 'keydown'];
const ON_ELEMENT = ['pointerleave', 'blur'];
/** Only during a press, so that the window keeps no element alive. */
const ON_WINDOW = ['pointerup', 'pointercancel', 'pointermove', 'keyup', 'blur'];

const KEYS = [' ', 'Enter'];

const inputOf = (event: Event): string => (event as KeyboardEvent).key ?? 'pointer';

class PressFollower implements Follower {
  readonly #controller: StateController<Element>;
  readonly #mask: number;
  /** What is held down, each with the event that began it. */
  #held?: Map<string, Event>;
  #view?: typeof globalThis;
  /** Whether the next blur is of a part, which an event from a closed root does not tell. */
  #focusIsInside = false;

  constructor(controller: StateController<Element>, mask: number) {
    this.#controller = controller;
    this.#mask = mask;
  }

  get bits(): number {
    return this.#held ? this.#mask : 0;
  }

  connect(): void {
    for (const type of AT_REST) this.#controller.target.addEventListener(type, this, true);
  }

  disconnect(): void {
    for (const type of AT_REST) this.#controller.target.removeEventListener(type, this, true);
    this.#letGo();
  }

  // A disabled control may get no event for the release, so the press ends here.
  yieldsTo(state: number): boolean {
    const yields = !!this.#held && !!(state & this.#controller.schema.disabled);
    if (yields) this.#letGo();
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
      this.#releaseAfter(event);
    } else if (type === 'blur') {
      this.#onBlur(event);
    } else if (
      type === 'pointerleave' ? target === element : hasEnded(element, event as PointerEvent)
    ) {
      this.#release('pointer');
    }
  }

  /** A press takes the focus from elsewhere, or from one of its parts, and that does not end it. */
  #onBlur(event: Event): void {
    const element = this.#controller.target;
    const [origin] = event.composedPath();
    if (origin === event.currentTarget && !(origin === element && this.#focusIsInside)) {
      this.#release(...KEYS, 'pointer');
    } else if (event.target === element) this.#release(...KEYS);
  }

  #press(event: Event): void {
    this.#focusIsInside = !!rootOf(this.#controller.target)?.activeElement;
    (this.#held ??= new Map()).set(inputOf(event), event);
    this.#view = windowOf(this.#controller.target);
    for (const type of ON_ELEMENT) this.#controller.target.addEventListener(type, this, true);
    for (const type of ON_WINDOW) this.#view.addEventListener(type, this, true);
    this.#controller.sum();
  }

  /** Lets the element's own listeners see that it is still pressed. */
  #releaseAfter(event: Event): void {
    const element = this.#controller.target;
    const input = inputOf(event);
    const press = this.#held?.get(input);
    if (!press) return;
    if (!event.composedPath().includes(outermostHost(element))) return this.#release(input);

    const release = (): void => {
      element.removeEventListener(event.type, release);
      if (this.#held?.get(input) === press) this.#release(input);
    };
    element.addEventListener(event.type, release);
    // In case the event is stopped on its way.
    setTimeout(release);
  }

  #release(...inputs: string[]): void {
    for (const input of inputs) this.#held?.delete(input);
    if (!this.#held?.size) this.#letGo();
    this.#controller.sum();
  }

  #letGo(): void {
    if (!this.#held) return;
    this.#held = undefined;
    for (const type of ON_ELEMENT) this.#controller.target.removeEventListener(type, this, true);
    for (const type of ON_WINDOW) this.#view?.removeEventListener(type, this, true);
  }
}

/** All that the window can see of an element in a closed shadow root. */
function outermostHost(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host ? outermostHost(host) : element;
}

/** Whether a pointer's press is over, though there has been no `pointerup` or `pointerleave`. */
function hasEnded(element: Element, event: PointerEvent): boolean {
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
    follow(controller: StateController<Element>, declared: DeclaredSource): Follower {
      requireElement(controller, declared);
      return new PressFollower(controller, declared.mask);
    },
  };
}
makesSource(pressed);
