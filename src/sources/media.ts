import type { Follower } from '../decorator/follower.js';
import type { Subject } from '../decorator/subject.js';
import { windowOf } from '../dom/element.js';
import { makesSource, type DeclaredSource, type Source } from '../state/source.js';
import { requireElement } from './require-element.js';

let collected: FinalizationRegistry<() => void> | undefined;
const call = (stop: () => void): void => stop();

/** The window holds the listener, so nothing in here may hold the subject. */
function listen(query: MediaQueryList, subject: WeakRef<Subject>): () => void {
  const listener = (): void => subject.deref()?.tell('read');
  query.addEventListener?.('change', listener);
  return () => query.removeEventListener?.('change', listener);
}

function follow(subject: Subject<Element>, mask: number, text: string): Follower {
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
      const present = windowOf(subject.target);
      if (present === view || !present.matchMedia) return;
      stop?.();
      view = present;
      query = view.matchMedia(text);
      stop = listen(view.matchMedia(text), new WeakRef(subject));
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
    follow(subject: Subject<Element>, declared: DeclaredSource): Follower {
      requireElement(subject, declared);
      return follow(subject, declared.mask, query);
    },
  };
}
makesSource(media);
