import { Decorable, FormControl, attribute, disabled } from 'decorable';
import { aria, defaults, formValue, listen } from 'decorable';
import { sheet, submitOnEnter } from 'decorable';
import { LitElement, html } from 'lit';

const clamp = (stars: number) => Math.min(Math.max(stars, 0), 5);

export class Rating extends Decorable(FormControl(LitElement), {
  sources: {
    value: attribute({ default: '0', reflect: false }),
    disabled: disabled(),
  },
}) {
  /** The value is rounded and clamped, as a range input's is. */
  override get value(): string {
    return String(clamp(Math.round(+super.value) || 0));
  }

  override set value(value: string) {
    super.value = value;
  }

  get stars(): number {
    return +this.value;
  }

  rate(stars: number): void {
    if (clamp(stars) === this.stars) return;
    this.value = String(clamp(stars));
    this.reportChange();
  }

  override render() {
    const marks = '×' + '★'.repeat(this.stars).padEnd(5, '☆');
    return [...marks].map(
      (mark, n) => html`<span data-stars=${n}>${mark}</span>`,
    );
  }
}

function onClick(this: Rating, event: MouseEvent) {
  const { stars } = (event.composedPath()[0] as HTMLElement).dataset;
  if (stars) this.rate(+stars);
}

function onKey(this: Rating, event: KeyboardEvent) {
  // Alt+Left, for one, is the browser's shortcut for Back.
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
  const step = {
    ArrowUp: 1,
    ArrowDown: -1,
    ArrowRight: right,
    ArrowLeft: -right,
    PageUp: 1,
    PageDown: -1,
    End: 5,
    Home: -5,
  }[event.key];
  if (!step) return;
  event.preventDefault();
  this.rate(this.stars + step);
}

Rating.prepare(
  {},
  sheet('color: var(--gold, orange); font-size: 1.5em; line-height: 1'),
  sheet('cursor: default; user-select: none'),
  sheet(`[data-stars='0'] { color: gray; font-weight: 200 }`),
  aria({ role: 'slider', valueMin: 0, valueMax: 5 }),
  aria({ valueNow: (el) => el.stars }),
  formValue((el) => el.stars),
  submitOnEnter(),
)
  .prepare(
    { not: 'disabled' },
    defaults({ tabindex: 0 }),
    listen('click', onClick),
    listen('keydown', onKey),
  )
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.45 }));

customElements.define('x-rating', Rating);
