import { Decorable } from 'decorable';

let count = 0;
const cleanups = [];

afterEach(() => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
});

export const afterTest = (cleanup) => cleanups.push(cleanup);

/** `it`, for a test that needs something. Without that, the test is reported as skipped. */
export const itIf = (canRun) => (canRun ? it : it.skip);

/** Defines a class under a unique tag name, and stores that name as the class's `tag`. */
export function define(Class, tag = newTag(), options) {
  customElements.define(tag, Class, options);
  return Object.assign(Class, { tag });
}

export const newTag = () => `x-test-${count++}`;

/** A decorable element with no shadow root. */
export const plainClass = (options) =>
  define(class Plain extends Decorable(HTMLElement, options) {});

/** A form-associated decorable element, which has its `internals`. */
export const controlClass = (options) =>
  define(
    class Control extends Decorable(HTMLElement, options) {
      static formAssociated = true;
      internals = this.attachInternals();
    },
  );

/**
 * Prepares a class before or after it is defined. The two differ, since `observedAttributes` has
 * only the attributes of the `defaults` that were prepared before.
 */
export const PREPARE_ORDERS = {
  before: (prepare, Class = class extends Decorable(HTMLElement) {}) => define(prepare(Class)),
  after: (prepare, Class = class extends Decorable(HTMLElement) {}) => prepare(define(Class)),
};

/** A decorable element with some shadow content. Its `root` is the shadow root, even if closed. */
export function shadowClass(content = '<slot></slot>', options, mode = 'open') {
  return define(
    class Shadowed extends Decorable(HTMLElement, options) {
      root = Object.assign(this.attachShadow({ mode }), { innerHTML: content });
    },
  );
}

/** Connects a node, or the first element of some markup, until the test ends. */
export function mount(content) {
  const container = document.body.appendChild(document.createElement('div'));
  afterTest(() => container.remove());
  if (typeof content === 'string') container.innerHTML = content;
  else container.append(content);
  return container.firstElementChild;
}

export const create = ({ tag }, attributes = '', children = '') =>
  mount(`<${tag} ${attributes}>${children}</${tag}>`);

export async function openFrame(attributes) {
  const frame = Object.assign(document.createElement('iframe'), attributes);
  await new Promise((resolve) => {
    frame.onload = resolve;
    mount(frame);
  });
  return frame.contentDocument;
}

export const css = (element, property, pseudo) =>
  element.ownerDocument.defaultView.getComputedStyle(element, pseudo).getPropertyValue(property);

export const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

export const tick = () => new Promise((resolve) => setTimeout(resolve));

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export function stub(object, name, replacement) {
  const original = object[name];
  object[name] = replacement;
  afterTest(() => (object[name] = original));
}

/** Collects console warnings until the test ends. */
export function warnings() {
  const messages = [];
  stub(console, 'warn', (message) => messages.push(message));
  return messages;
}

/** Collects the messages of uncaught errors until the test ends. */
export function errors() {
  const messages = [];
  stub(window, 'onerror', (message, source, line, column, error) => {
    messages.push(error?.message ?? message);
    return true;
  });
  // The test runner would also log each of these errors.
  stub(console, 'error', () => {});
  return messages;
}

/** A decoration that logs its runs as `+name` and its undos as `-name`. */
export const logged = (log, name) => () => {
  log.push(`+${name}`);
  return () => log.push(`-${name}`);
};

export const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

export const RED = 'rgb(255, 0, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';
export const GOLD = 'rgb(255, 215, 0)';
export const CLEAR = 'rgba(0, 0, 0, 0)';
