/**
 * Wraps `click()`, so that the element has been activated when the call returns, even if a listener
 * has stopped the click before it reached ours. A wrapper only flushes what is pending, so it does
 * no harm on an element without activators, or where several classes in a chain have one.
 */
import { controllerOf } from '../../core/rules/controllers.js';
import { flushActivations } from './activation-target.js';

const wrappedPrototypes = new WeakSet<HTMLElement>();

/**
 * A decorable element gets the wrapper from its class, permanently, because an own property that
 * comes and goes makes an object slow. Any other element's class is not ours to change.
 */
export function wrapClick(element: HTMLElement): void {
  const isDecorable = !!controllerOf(element)?.isDecorable;
  if (isDecorable) wrapPrototype(prototypeOf(element));
  else if (!Object.hasOwn(element, 'click')) defineClick(element, ownClick);
}

/** Removes the wrapper, if it is the element's own. */
export function unwrapClick(element: HTMLElement): void {
  if (element.click === ownClick) Reflect.deleteProperty(element, 'click');
}

function wrapPrototype(prototype: HTMLElement): void {
  if (wrappedPrototypes.has(prototype)) return;
  wrappedPrototypes.add(prototype);
  const override = Object.hasOwn(prototype, 'click') ? prototype.click : undefined;
  defineClick(prototype, function click(this: HTMLElement, ...args: []): void {
    // This looks above `prototype`, as `super` does. Looking above `this` could find this wrapper.
    const result = (override ?? prototypeOf(prototype).click).apply(this, args);
    flushActivations();
    return result;
  });
}

function ownClick(this: HTMLElement): void {
  prototypeOf(this).click.call(this);
  flushActivations();
}

function defineClick(owner: HTMLElement, value: () => void): void {
  Reflect.defineProperty(owner, 'click', { configurable: true, writable: true, value });
}

function prototypeOf(object: HTMLElement): HTMLElement {
  return Object.getPrototypeOf(object) as HTMLElement;
}
