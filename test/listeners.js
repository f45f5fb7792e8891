import { stub } from './helpers.js';

/** Gives a live list of the listeners for some types that are added in some windows from now on. */
export function spyOnListeners(types, windows) {
  const registered = [];
  const entryOf = (target, type, listener, options) => {
    const capture = typeof options === 'object' ? !!options.capture : !!options;
    return { target, type, listener, capture };
  };
  const indexOf = (entry) =>
    registered.findIndex((each) => Object.keys(entry).every((key) => each[key] === entry[key]));

  for (const { prototype } of windows.map((each) => each.EventTarget)) {
    const { addEventListener, removeEventListener } = prototype;
    stub(prototype, 'addEventListener', function (...args) {
      const entry = entryOf(this, ...args);
      if (types.includes(entry.type) && indexOf(entry) < 0) registered.push(entry);
      addEventListener.apply(this, args);
    });
    stub(prototype, 'removeEventListener', function (...args) {
      const index = indexOf(entryOf(this, ...args));
      if (index >= 0) registered.splice(index, 1);
      removeEventListener.apply(this, args);
    });
  }
  return registered;
}
