import type { SourceTracker } from '../../core/rules/source-tracker.js';
import type { StateController } from '../../core/rules/state-controller.js';
import { windowOf } from '../../dom/element.js';
import { markSourceFactory, type DeclaredSource, type Source } from '../../core/state/source.js';
import { requireElement } from './require-element.js';

let collected: FinalizationRegistry<() => void> | undefined;
const call = (stop: () => void): void => stop();

/** The window keeps the listener alive, so the listener must not keep the controller alive. */
function listen(query: MediaQueryList, controller: WeakRef<StateController>): () => void {
  const listener = (): void => controller.deref()?.notifySources('read');
  query.addEventListener?.('change', listener);
  return () => query.removeEventListener?.('change', listener);
}

function createTracker(
  controller: StateController<Element>,
  mask: number,
  text: string,
): SourceTracker {
  let view: typeof globalThis | undefined;
  // This is a second list, because in Chromium reading `matches` swallows that list's next event.
  let query: MediaQueryList | undefined;
  let stop: (() => void) | undefined;
  const tracker = {
    bits: 0,
    read(): void {
      tracker.bits = query?.matches ? mask : 0;
    },
    /** The element may have moved to another window, which has its own media. */
    connect(): void {
      const present = windowOf(controller.target);
      if (present === view || !present.matchMedia) return;
      stop?.();
      view = present;
      query = view.matchMedia(text);
      stop = listen(view.matchMedia(text), new WeakRef(controller));
      (collected ??= new FinalizationRegistry(call)).register(tracker, stop);
      tracker.read();
    },
  };
  tracker.connect();
  return tracker;
}

/**
 * A source whose flag is on while a media query matches.
 *
 * @example
 * ```ts
 * import { Decorable, attrs, media } from 'decorable';
 *
 * class Menu extends Decorable(HTMLElement, { sources: { narrow: media('(width < 40em)') } }) {}
 * Menu.prepare('narrow', attrs({ popover: 'auto' }));
 * ```
 */
export function media(query: string): Source {
  if (typeof query !== 'string' || !query.trim()) {
    throw new TypeError(`Bad query ${String(query)}: use media('(width < 40em)').`);
  }
  return {
    createTracker(controller: StateController<Element>, declared: DeclaredSource): SourceTracker {
      requireElement(controller, declared);
      return createTracker(controller, declared.mask, query);
    },
  };
}
markSourceFactory(media);
