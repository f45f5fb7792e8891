import type { SourceController } from '../decorator/source-controller.js';
import type { StateController } from '../decorator/state-controller.js';
import { windowOf } from '../dom/element.js';
import { markSourceFactory, type DeclaredSource, type Source } from '../state/source.js';
import { requireElement } from './require-element.js';

let collected: FinalizationRegistry<() => void> | undefined;
const call = (stop: () => void): void => stop();

/** The window holds the listener, so nothing in here may hold the controller. */
function listen(query: MediaQueryList, controller: WeakRef<StateController>): () => void {
  const listener = (): void => controller.deref()?.notifySources('read');
  query.addEventListener?.('change', listener);
  return () => query.removeEventListener?.('change', listener);
}

function createController(
  controller: StateController<Element>,
  mask: number,
  text: string,
): SourceController {
  let view: typeof globalThis | undefined;
  // Not the list that is listened to: in Chromium, reading that swallows its next event.
  let query: MediaQueryList | undefined;
  let stop: (() => void) | undefined;
  const follower = {
    bits: 0,
    read(): void {
      follower.bits = query?.matches ? mask : 0;
    },
    /** Also after a move to another window. */
    connect(): void {
      const present = windowOf(controller.target);
      if (present === view || !present.matchMedia) return;
      stop?.();
      view = present;
      query = view.matchMedia(text);
      stop = listen(view.matchMedia(text), new WeakRef(controller));
      (collected ??= new FinalizationRegistry(call)).register(follower, stop);
      follower.read();
    },
  };
  follower.connect();
  return follower;
}

/** A flag that is on while a media query matches. */
export function media(query: string): Source {
  if (typeof query !== 'string' || !query.trim()) {
    throw new TypeError(`Bad query ${String(query)}: use media('(width < 40em)').`);
  }
  return {
    createController(
      controller: StateController<Element>,
      declared: DeclaredSource,
    ): SourceController {
      requireElement(controller, declared);
      return createController(controller, declared.mask, query);
    },
  };
}
markSourceFactory(media);
