import { controllerOf } from '../decorator/controllers.js';
import { IGNORED_DECLARATION } from '../dom/element.js';
import type { DeclaredSource } from '../state/source.js';
import { camelCase, defaultPropertyOf } from '../support/names.js';
import type { AttributeController } from './attribute-controller.js';
import { unwrapOnRestore } from './saved-state.js';

// What an attribute source adds to a class.

interface SourcedClass {
  readonly prototype: HTMLElement;
}

const MIXIN_MEMBER =
  /^(state(List)?|decorator|(connected(Move)?|disconnected|attributeChanged)Callback)$/i;

function followerOf(element: HTMLElement, declared: DeclaredSource): AttributeController {
  const { sourceControllers: followers, schema } = controllerOf(element)!;
  return followers[schema.sources.indexOf(declared)] as AttributeController;
}

/** Looked for by name, since an iframe or an emulator has its own. */
function isMemberOfHTMLElement(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  if (prototype.constructor.name === 'HTMLElement') return name in prototype;
  return isMemberOfHTMLElement(Object.getPrototypeOf(prototype) as object | null, name);
}

export function defineProperties(type: SourcedClass, declared: DeclaredSource): void {
  const { prototype } = type;
  const { name, source } = declared;
  if (MIXIN_MEMBER.test(name) || isMemberOfHTMLElement(prototype, name)) {
    throw new TypeError(`Source "${name}" would hide a member of the element: rename it.`);
  }
  function define(property: string, accessor: 'value' | 'default'): string | [] {
    if (property in prototype) return [];
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement): unknown {
        return followerOf(this, declared)[accessor];
      },
      set(this: HTMLElement, value: unknown): void {
        if (value !== IGNORED_DECLARATION) followerOf(this, declared)[accessor] = value;
      },
    });
    return property;
  }
  const value = [name, camelCase(name)].flatMap((each) => define(each, 'value'));
  const defaults =
    source.reflect === false ? [define(defaultPropertyOf(name), 'default')].flat() : [];
  if (source.reflect === false) unwrapOnRestore(type);
  declared.properties = { value, default: defaults, all: [...defaults, ...value] };
}
