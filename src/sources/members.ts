import { subjectOf } from '../decorator/subject.js';
import type { DeclaredSource } from '../state/source.js';
import { ownProperties, type AttributeFollower } from './attribute-follower.js';

// What an attribute source adds to a class.

interface SourcedClass {
  readonly prototype: HTMLElement;
}

const MIXIN_MEMBER =
  /^(state(List)?|decorator|(connected(Move)?|disconnected|attributeChanged)Callback)$/i;

function followerOf(element: HTMLElement, declared: DeclaredSource): AttributeFollower {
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
  ownProperties.set(declared, [name]);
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
