import type { DecorableElement } from 'decorable';
import { html, render } from 'lit';
import { litIf } from './cascade.js';

/**
 * Keeps an element's `state` attribute and its rules on show, in the panel that it is in. Call the
 * result after connecting or disconnecting the element, which fires no event.
 */
export function inspect(element: HTMLElement & DecorableElement): () => void {
  const inspector = element.closest('.panel')!.querySelector<HTMLElement>('.inspector')!;

  function update(): void {
    const state = element.getAttribute('state');
    const attribute = state === null ? '' : html` state="<b>${state}</b>"`;
    const { isConnected } = element;
    const status = isConnected ? 'active' : 'suspended';
    const rules = element.decorator
      .explain()
      .map(
        ({ condition, active }) =>
          html`<li ${litIf(active && isConnected)}>
            ${condition} <span>${active ? status : ''}</span>
          </li>`,
      );
    render(
      html`<code>&lt;${element.localName}${attribute}&gt;</code>
        <p>Its rules, from <code>explain()</code></p>
        <ul>
          ${rules}
        </ul>`,
      inspector,
    );
  }

  element.addEventListener('statechange', update);
  update();
  return update;
}
