import { subjectOf } from '../decorator/subject.js';
import type { DeclaredSource } from '../state/source.js';
import { withProperty, type AttributeFollower } from './attribute-follower.js';

// What an attribute source adds to a class.

export interface SourcedClass {
  readonly prototype: HTMLElement;
}

const MIXIN_MEMBER =
  /^(state(List)?|decorator|(connected(Move)?|disconnected|attributeChanged)Callback)$/i;

export function followerOf(element: HTMLElement, declared: DeclaredSource): AttributeFollower {
  // Reading it makes the subject, if a base's constructor is still running.
  void Reflect.get(element, 'decorator');
  const { followers, schema } = subjectOf(element)!;
  return followers[schema.sources.indexOf(declared)] as AttributeFollower;
}

/** Looked for by name, since an iframe or an emulator has its own. */
function isMemberOfHTMLElement(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  if (prototype.constructor.name === 'HTMLElement') return name in prototype;
  return isMemberOfHTMLElement(Object.getPrototypeOf(prototype) as object | null, name);
}

export function defineProperty({ prototype }: SourcedClass, declared: DeclaredSource): void {
  const { name } = declared;
  if (MIXIN_MEMBER.test(name) || isMemberOfHTMLElement(prototype, name)) {
    throw new TypeError(`Source "${name}" would hide a member of the element: rename it.`);
  }
  if (name in prototype) return;
  withProperty.add(declared);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: HTMLElement): unknown {
      return followerOf(this, declared).property;
    },
    set(this: HTMLElement, value: unknown): void {
      followerOf(this, declared).property = value;
    },
  });
}

/** Gives a class a callback, which runs after any that it has or inherits. */
export function after(
  { prototype }: SourcedClass,
  callback: string,
  action: (element: HTMLElement) => void,
): void {
  const earlier = Reflect.get(prototype, callback) as ((...args: unknown[]) => void) | undefined;
  Object.defineProperty(prototype, callback, {
    configurable: true,
    writable: true,
    value(this: HTMLElement, ...args: unknown[]): void {
      earlier?.apply(this, args);
      action(this);
    },
  });
}
