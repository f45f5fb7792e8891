import type { Follower } from '../decorator/follower.js';
import type { Subject } from '../decorator/subject.js';
import { windowOf } from '../dom/element.js';
import { makesSource, type DeclaredSource, type Source } from '../state/source.js';
import { requireElement } from './require-element.js';

let collected: FinalizationRegistry<() => void> | undefined;

/** The window holds the listener, so nothing in here may hold the subject. */
function listen(query: MediaQueryList, subject: WeakRef<Subject>): () => void {
  const listener = (): void => subject.deref()?.sum();
  query.addEventListener?.('change', listener);
  return () => query.removeEventListener?.('change', listener);
}

class MediaFollower implements Follower {
  readonly #subject: Subject<Element>;
  readonly #mask: number;
  readonly #text: string;
  #view?: typeof globalThis;
  #query?: MediaQueryList;
  #stop?: () => void;

  constructor(subject: Subject<Element>, mask: number, text: string) {
    this.#subject = subject;
    this.#mask = mask;
    this.#text = text;
    this.connect();
  }

  read(): number {
    // Not from the list that is listened to: in Chromium, reading that swallows its next event.
    return this.#query?.matches ? this.#mask : 0;
  }

  /** Also after a move to another window. */
  connect(): void {
    const view = windowOf(this.#subject.target);
    if (view === this.#view || !view.matchMedia) return;
    this.#stop?.();
    this.#view = view;
    this.#query = view.matchMedia(this.#text);
    this.#stop = listen(view.matchMedia(this.#text), new WeakRef(this.#subject));
    (collected ??= new FinalizationRegistry((stop) => stop())).register(this, this.#stop);
  }
}

/** A flag that is on while a media query matches. */
export function media(query: string): Source {
  if (typeof query !== 'string' || !query.trim()) {
    throw new TypeError(`Bad query ${String(query)}: use media('(width < 40em)').`);
  }
  return {
    follow(subject: Subject<Element>, declared: DeclaredSource): Follower {
      requireElement(subject, declared);
      return new MediaFollower(subject, declared.mask, query);
    },
  };
}
makesSource(media);
