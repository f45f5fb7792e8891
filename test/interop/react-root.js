import { afterTest, mount } from '../helpers.js';
import { createRoot, flushSync } from './react.js';

/** Gives a container, and a function that renders into it at once. It is unmounted after the test. */
export function mountRoot() {
  const container = mount('<div></div>');
  const root = createRoot(container);
  afterTest(() => root.unmount());
  return [container, (tree) => flushSync(() => root.render(tree))];
}
