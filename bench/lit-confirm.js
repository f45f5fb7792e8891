import { LitElement, html } from 'lit';

/** The button of confirm.js in plain Lit. It renders the `<button>`, and its children are the label. */
export class LitConfirm extends LitElement {
  static properties = { confirming: { type: Boolean, reflect: true } };
  #stop;

  connectedCallback() {
    super.connectedCallback();
    this.#sync();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#sync();
  }

  // With this callback, `moveBefore` does not restart the timer.
  connectedMoveCallback() {}

  updated() {
    this.#sync();
  }

  render() {
    const label = this.confirming ? 'Really delete?' : html`<slot></slot>`;
    return html`<button @click=${this.#onClick}>${label}</button>`;
  }

  #onClick() {
    this.confirming = !this.confirming;
    if (!this.confirming) this.dispatchEvent(new Event('confirm'));
  }

  #sync() {
    this.#stop?.();
    this.#stop = undefined;
    if (!this.confirming || !this.isConnected) return;
    // By the time this is undone, the element may belong to another document.
    const { ownerDocument } = this;
    const onKeydown = (event) => {
      if (event.key === 'Escape') this.confirming = false;
    };
    const timer = setTimeout(() => (this.confirming = false), 3000);
    ownerDocument.addEventListener('keydown', onKeydown);
    this.#stop = () => {
      clearTimeout(timer);
      ownerDocument.removeEventListener('keydown', onKeydown);
    };
  }
}
