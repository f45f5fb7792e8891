import { toNames } from 'decorable';
import { html, render } from 'lit';
import { Card } from '../examples/card.js';

const count = Object.keys(Card.State).length;

render(
  Array.from(
    { length: 2 ** count },
    (_, bits) => html`
      <figure>
        <x-card .state=${bits}></x-card>
        <figcaption>
          <b>${bits.toString(2).padStart(count, '0')}</b>
          ${toNames(Card.State, bits).join(' ') || 'normal'}
        </figcaption>
      </figure>
    `,
  ),
  document.querySelector<HTMLElement>('#grid')!,
);
