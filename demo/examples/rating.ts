import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { aria, defaults, formValue, listen, sheet } from 'decorable';
import { LitElement, html } from 'lit';
import { alongText } from './arrows.js';

const clamp = (stars: number) => Math.min(Math.max(stars, 0), 5);

export class Rating extends Decorable(FormControl(LitElement), {
  sources: {
    value: attribute({ default: '0', reflect: false }),
    disabled: disabled(),
  },
}) {
  get stars(): number {
    return clamp(Math.round(+this.value) || 0);
  }

  rate(stars: number): void {
    if (clamp(stars) === this.stars) return;
    this.value = String(clamp(stars));
    this.reportChange();
  }

  override render = () =>
    [1, 2, 3, 4, 5].map(
      (n) => html`<span data-stars=${n}>${n > this.stars ? '☆' : '★'}</span>`,
    );
}

function onClick(this: Rating, event: MouseEvent) {
  const { stars } = (event.composedPath()[0] as HTMLElement).dataset;
  if (stars) this.rate(+stars);
}

function onKey(this: Rating, event: KeyboardEvent) {
  const steps = { ArrowUp: 1, ArrowDown: -1, End: 5, Home: -5 };
  const step = steps[event.key as 'End'] ?? alongText(event);
  if (!step) return;
  event.preventDefault();
  this.rate(this.stars + step);
}

Rating.prepare(
  {},
  sheet('color: var(--gold); font-size: 1.5em; line-height: 1'),
  sheet('cursor: default; user-select: none'),
  aria({ role: 'slider', valueMin: 0, valueMax: 5 }),
  aria({ valueNow: (el) => el.stars }),
  formValue((el) => el.stars),
)
  .prepare(
    { not: 'disabled' },
    defaults({ tabindex: 0 }),
    listen('click', onClick),
    listen('keydown', onKey),
  )
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.45 }));

customElements.define('x-rating', Rating);
