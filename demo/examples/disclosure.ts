import { Decorable, animate, attribute, attrs, sheet, within } from 'decorable';
import { LitElement, css, html } from 'lit';

/** The disclosure's content and base styles, which do not depend on state. */
abstract class Folder extends LitElement {
  static override styles = css`
    :host(:not([hidden])) { display: block }
    :host {
      border-radius: 1rem; background: var(--surface, Canvas);
      box-shadow: var(--shadow, 0 1px 4px #0004);
    }
    button {
      display: flex; justify-content: space-between; align-items: center;
      width: 100%; padding: 0.9rem 1.1rem; border: 0; border-radius: inherit;
      background: none; color: inherit; font: inherit; font-weight: 600;
      text-align: left; cursor: pointer;
    }
    svg {
      flex: none; width: 1.1rem; fill: none; stroke: var(--muted, gray);
      stroke-width: 2.5; stroke-linecap: round; stroke-linejoin: round;
    }
    #panel { overflow: hidden }
    p { margin: 0 1.1rem 1rem; color: var(--muted, gray) }
  `;

  abstract toggle(): void;

  override render() {
    return html`
      <button aria-controls="panel" @click=${this.toggle}>
        <slot name="summary"></slot>
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m9 5 7 7-7 7" /></svg>
      </button>
      <div id="panel">
        <p><slot></slot></p>
      </div>
    `;
  }
}

export class Disclosure extends Decorable(Folder, {
  sources: { open: attribute() },
}) {
  /** The button in the base's template calls this. */
  override toggle(): void {
    void animate(300, () => (this.open = !this.open));
  }
}

const expanded = (open: boolean) =>
  within('button', attrs({ 'aria-expanded': open }));

Disclosure.prepare(
  'open',
  expanded(true),
  sheet('svg { rotate: 90deg }'),
).prepare(
  { not: 'open' },
  expanded(false),
  sheet('#panel { height: 0; opacity: 0; visibility: hidden }'),
);

customElements.define('x-disclosure', Disclosure);
