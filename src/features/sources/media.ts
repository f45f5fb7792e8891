import type { SourceController } from '../../core/rules/source-controller.js';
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

function createController(
  controller: StateController<Element>,
  mask: number,
  text: string,
): SourceController {
  let view: typeof globalThis | undefined;
  // This is a second list, because in Chromium reading `matches` swallows that list's next event.
  let query: MediaQueryList | undefined;
  let stop: (() => void) | undefined;
  const sourceController = {
    bits: 0,
    read(): void {
      sourceController.bits = query?.matches ? mask : 0;
    },
    /** The element may have moved to another window, which has its own media. */
    connect(): void {
      const present = windowOf(controller.target);
      if (present === view || !present.matchMedia) return;
      stop?.();
      view = present;
      query = view.matchMedia(text);
      stop = listen(view.matchMedia(text), new WeakRef(controller));
      (collected ??= new FinalizationRegistry(call)).register(sourceController, stop);
      sourceController.read();
    },
  };
  sourceController.connect();
  return sourceController;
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
