import { Registry } from '../decorator/registry.js';
import type { Subject } from '../decorator/subject.js';
import { shared } from '../shared.js';

export const registries = shared('registries', () => new WeakMap<object, Registry>());

/** The registry of a class, if it or one of its bases is decorable. */
export function registryOf(type: { name: string } | null): Registry | undefined {
  if (!type) return;
  if (!registries().has(type)) {
    const parent = registryOf(Object.getPrototypeOf(type) as typeof type);
    if (parent) registries().set(type, new Registry(parent.schema, parent, type));
  }
  return registries().get(type);
}

const instances = shared('instances', () => new Set<WeakRef<Subject>>());
let collected: FinalizationRegistry<WeakRef<Subject>> | undefined;

/** Lets later changes to its classes reach an element, without keeping it alive. */
export function track(subject: Subject): void {
  const reference = new WeakRef(subject);
  instances().add(reference);
  collected ??= new FinalizationRegistry((dead) => instances().delete(dead));
  collected.register(subject, reference);
}

/** Changes the registry of a class, and brings its instances up to date. */
export function register(
  type: abstract new (...args: never) => object,
  condition: unknown,
  decorations?: readonly unknown[],
): void {
  registryOf(type)!.set(condition, decorations);
  for (const reference of instances()) {
    const subject = reference.deref();
    if (subject?.target instanceof type) subject.update('after a change');
  }
}
