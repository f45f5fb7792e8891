import { Decorable, attrs, sheet } from 'decorable';
import { LitElement, css, html } from 'lit';

/** The card's content and base styles, which do not depend on its state. */
class Album extends LitElement {
  static override styles = css`
    :host(:not([hidden])) { display: block }
    :host {
      position: relative; padding: 0.6em; border-radius: 1.2em;
      background: var(--surface, Canvas);
      box-shadow: var(--shadow, 0 1px 4px #0004);
      outline: 3px solid transparent; line-height: 1.35; text-align: left;
    }
    .cover {
      aspect-ratio: 3 / 2; border-radius: 0.7em;
      background:
        radial-gradient(75% 55% at 15% 105%, #2b1d6b 70%, transparent 70.6%),
        radial-gradient(95% 62% at 88% 108%, #5537b8 70%, transparent 70.6%),
        radial-gradient(circle at 52% 62%, #ffe9a8 17%, transparent 17.6%),
        linear-gradient(#7b61ff, #f57fa6 55%, #ffc078 85%);
    }
    p { margin: 0.7em 0.4em 0.3em; font-weight: 650 }
    small {
      display: block; font-size: 0.85em; font-weight: 400;
      color: var(--muted, gray);
    }
    svg { position: absolute; width: 1.7em; opacity: 0; scale: 0.3 }
    .star { right: 0.9em; bottom: 1.25em; fill: var(--gold, orange) }
    .check {
      top: 1.1em; right: 1.1em; border-radius: 50%; background: white;
      fill: none; stroke: #4d31d6; stroke-width: 2.6; stroke-linecap: round;
      stroke-linejoin: round;
    }
  `;

  override render() {
    return html`
      <div class="cover"></div>
      <p>Low Sun <small>12 tracks</small></p>
      <svg class="star" viewBox="0 0 24 24" aria-hidden="true">
        <path d="m12 2.5 2.9 6.1 6.6.9-4.8 4.6 1.2 6.6-5.9-3.2-5.9 3.2 1.2-6.6L2.5 9.5l6.6-.9z" />
      </svg>
      <svg class="check" viewBox="0 0 24 24" aria-hidden="true">
        <path d="m7 12.5 3.5 3.5 6.5-7.5" />
      </svg>
    `;
  }
}

export class Card extends Decorable(Album) {}

Card.prepare(
  'favorite',
  sheet({
    background: 'var(--gold-wash, #fc04)',
    '.star': { opacity: 1, scale: 1 },
  }),
);

Card.prepare(
  { all: 'selected', not: 'disabled' },
  sheet({
    outlineColor: 'var(--accent, blue)',
    '.check': { opacity: 1, scale: 1 },
  }),
);

Card.prepare(
  'disabled',
  sheet({ opacity: 0.55, '.cover': { filter: 'grayscale(1)' } }),
  attrs({ 'aria-disabled': true }),
);

customElements.define('x-card', Card);
