import { LitElement, css, html, type TemplateResult } from 'lit';

/** A base for the controls that show their children and nothing else. It knows nothing of states. */
export class Slotted extends LitElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: block;
    }
    :host {
      cursor: default;
      user-select: none;
    }
  `;

  override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
