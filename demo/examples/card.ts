import { Decorable, attrs, sheet } from 'decorable';
import { Album } from '../page/album.js';

export class Card extends Decorable(Album) {}

Card.prepare(
  'favorite',
  sheet({
    background: 'var(--gold-wash)',
    '.star': { opacity: 1, scale: 1 },
  }),
);

Card.prepare(
  { all: 'selected', not: 'disabled' },
  sheet({
    outlineColor: 'var(--accent)',
    '.check': { opacity: 1, scale: 1 },
  }),
);

Card.prepare(
  'disabled',
  sheet({ opacity: 0.55, '.cover': { filter: 'grayscale(1)' } }),
  attrs({ 'aria-disabled': true }),
);

customElements.define('x-card', Card);
