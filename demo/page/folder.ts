import { LitElement, css, html, type TemplateResult } from 'lit';

/** The disclosure's content and resting look. It knows nothing of states. */
export abstract class Folder extends LitElement {
  static override styles = css`
    :host {
      display: block;
      border-radius: 1rem;
      background: var(--surface);
      box-shadow: var(--shadow);
    }
    button {
      display: flex;
      justify-content: space-between;
      align-items: center;
      width: 100%;
      padding: 0.9rem 1.1rem;
      border: 0;
      border-radius: inherit;
      background: none;
      color: inherit;
      font: inherit;
      font-weight: 600;
      text-align: left;
      cursor: pointer;
    }
    svg {
      flex: none;
      width: 1.1rem;
      fill: none;
      stroke: var(--muted);
      stroke-width: 2.5;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    #panel {
      overflow: hidden;
    }
    p {
      margin: 0 1.1rem 1rem;
      color: var(--muted);
    }
  `;

  abstract toggle(): void;

  override render(): TemplateResult {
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
