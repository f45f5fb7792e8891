import { html, render } from 'lit';
import '../examples/switch.js';

const STATES = ['', 'pressed', 'disabled', 'size-large'].flatMap((flag) => [
  flag,
  `checked ${flag}`.trim(),
]);

render(
  STATES.map(
    (state) => html`
      <figure>
        <div inert><x-switch state=${state}></x-switch></div>
        <figcaption>state="<b>${state}</b>"</figcaption>
      </figure>
    `,
  ),
  document.querySelector<HTMLElement>('#grid')!,
);
