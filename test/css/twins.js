import { sheet } from 'decorable';
import { create, shadowClass } from '../helpers.js';

const PSEUDOS = [null, '::before', '::after'];

/** Some computed properties of a host, its shadow content and its children. */
export function looksOf(host, properties) {
  const nodes = [host, ...host.shadowRoot.querySelectorAll(':not(style)'), ...host.children];
  return nodes.flatMap((node, index) =>
    PSEUDOS.map((pseudo) => {
      const computed = getComputedStyle(node, pseudo);
      const values = properties.map((name) => computed.getPropertyValue(name));
      return `${index} ${node === host ? 'host' : node.localName}${pseudo ?? ''}: ${values.join('|')}`;
    }),
  );
}

/**
 * Creates two hosts with the same content. `turnOn` applies `css` to both: to `ours` through
 * `sheet()`, and to `native` through a `<style>`.
 */
export function twins(css, content, attributes, children) {
  const Ours = shadowClass(content).prepare('selected', sheet(css));
  const [ours, native] = [Ours, shadowClass(content)].map((Class) =>
    create(Class, attributes, children),
  );
  // Give both the same containing block, so that their computed sizes can be compared.
  for (const { parentNode } of [ours, native]) {
    parentNode.style = 'position: fixed; top: 0; width: 400px; height: 300px; contain: strict';
  }
  // Both get a <style>, so that selectors such as `:last-child` match the same elements in both.
  const styles = [ours, native].map(({ root }) =>
    root.appendChild(document.createElement('style')),
  );
  function turnOn() {
    ours.state = 'selected';
    styles[1].append(css);
    // WebKit does not always restyle a host when its <style> changes.
    native.parentNode.append(native);
  }
  return { ours, native, turnOn };
}
