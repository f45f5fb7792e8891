/**
 * The properties that an attribute source adds to a class. A property that the base class already
 * has is left alone, so a source can follow an attribute that the base reflects.
 */
import { controllerOf } from '../../core/rules/controllers.js';
import { IGNORED_DECLARATION } from '../../dom/element.js';
import type { DeclaredSource } from '../../core/state/source.js';
import { camelCase, defaultPropertyOf } from '../../support/names.js';
import type { AttributeTracker } from './attribute-tracker.js';
import type { DirtyAttribute } from './dirty-attribute.js';
import { unwrapOnRestore } from './saved-state.js';

const MIXIN_MEMBER =
  /^(state(List)?|decorator|(connected(Move)?|disconnected|attributeChanged)Callback)$/i;

/** This finds `HTMLElement` by its name, since an iframe or an emulator has its own. */
function isMemberOfHTMLElement(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  if (prototype.constructor.name === 'HTMLElement') return name in prototype;
  return isMemberOfHTMLElement(Object.getPrototypeOf(prototype) as object | null, name);
}

export function defineProperties(
  type: { readonly prototype: HTMLElement },
  declared: DeclaredSource,
): void {
  const { prototype } = type;
  const { name, source } = declared;
  if (MIXIN_MEMBER.test(name) || isMemberOfHTMLElement(prototype, name)) {
    throw new TypeError(`Source "${name}" would hide a member of the element: rename it.`);
  }

  /** Returns the names that were free, and that it has defined. */
  function define<Tracker extends AttributeTracker>(
    names: string[],
    get: (source: Tracker) => unknown,
    set: (source: Tracker, value: unknown) => void,
  ): string[] {
    function sourceOf(element: HTMLElement): Tracker {
      const { sourceTrackers, schema } = controllerOf(element)!;
      return sourceTrackers[schema.sources.indexOf(declared)] as Tracker;
    }
    const free = [...new Set(names)].filter((each) => !(each in prototype));
    for (const property of free) {
      Object.defineProperty(prototype, property, {
        configurable: true,
        get(this: HTMLElement): unknown {
          return get(sourceOf(this));
        },
        set(this: HTMLElement, value: unknown): void {
          if (value !== IGNORED_DECLARATION) set(sourceOf(this), value);
        },
      });
    }
    return free;
  }

  const valueNames = define(
    [name, camelCase(name)],
    (source) => source.readProperty(),
    (source, value) => source.setProperty(value),
  );
  const defaultNames = define<DirtyAttribute>(
    source.reflect === false ? [defaultPropertyOf(name)] : [],
    (source) => source.readDefault(),
    (source, value) => source.setDefault(value),
  );
  if (source.reflect === false) unwrapOnRestore(type);
  declared.properties = {
    value: valueNames,
    default: defaultNames,
    all: [...defaultNames, ...valueNames],
  };
}
