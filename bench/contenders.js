import { FASTElement, Updates, css as fastCss, html as fastHtml } from '@microsoft/fast-element';
import { Decorable, sheet, style } from 'decorable';
import { LitElement, css, html, unsafeCSS } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

export const LOOKS = {
  disabled: { opacity: '0.5', cursor: 'not-allowed', 'pointer-events': 'none' },
  favorite: {
    color: 'rgb(90, 60, 0)',
    'background-color': 'rgb(255, 215, 0)',
    'border-top-color': 'rgb(1, 2, 3)',
  },
  selected: { 'outline-style': 'solid', 'outline-color': 'rgb(0, 0, 255)', 'padding-left': '4px' },
};
export const FLAGS = Object.keys(LOOKS);

const BLOCK = ':host{display:block}';
const CONTENT = '<div><slot></slot></div>';

const declarations = (look) =>
  Object.entries(look)
    .map((pair) => pair.join(':'))
    .join(';');
const cssFor = (selectorOf) =>
  BLOCK + FLAGS.map((flag) => `:host(${selectorOf(flag)}){${declarations(LOOKS[flag])}}`).join('');

let count = 0;
export function define(Class) {
  customElements.define(`x-bench-${count}`, Class);
  return `x-bench-${count++}`;
}

/** A base class with a shadow root, cloned content and one shared sheet. */
export function shadowed(cssText = BLOCK) {
  const template = Object.assign(document.createElement('template'), { innerHTML: CONTENT });
  const styles = new CSSStyleSheet();
  styles.replaceSync(cssText);
  return class extends HTMLElement {
    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [styles];
      root.append(template.content.cloneNode(true));
    }
  };
}

export const byState = {
  set: (element, bits) => (element.state = bits),
  reflects: (element, flag) => element.matches(`[state~=${flag}]`),
};

const byBooleans = {
  set(element, bits) {
    element.disabled = !!(bits & 1);
    element.favorite = !!(bits & 2);
    element.selected = !!(bits & 4);
  },
  reflects: (element, flag) => element.hasAttribute(flag),
};

const onLit = { settle: (elements) => elements.at(-1).updateComplete };

export function handWritten(flags = FLAGS, cssText = cssFor((flag) => `:state(${flag})`)) {
  class HandWritten extends shadowed(cssText) {
    static observedAttributes = ['state'];
    #internals = this.attachInternals();
    #state = 0;
    #reflecting = false;

    set state(bits) {
      const changed = bits ^ this.#state;
      if (!changed) return;
      this.#state = bits;
      flags.forEach((flag, index) => {
        if (changed & (1 << index)) {
          this.#internals.states[bits & (1 << index) ? 'add' : 'delete'](flag);
        }
      });
      this.#reflecting = true;
      if (bits) {
        this.setAttribute('state', flags.filter((_, index) => bits & (1 << index)).join(' '));
      } else this.removeAttribute('state');
      this.#reflecting = false;
      this.dispatchEvent(new Event('statechange'));
    }

    attributeChangedCallback(name, previous, text) {
      if (this.#reflecting) return;
      const names = text?.split(' ') ?? [];
      this.state = flags.reduce((bits, flag, index) => bits | (names.includes(flag) << index), 0);
    }
  }
  return { tag: define(HandWritten), ...byState };
}

class LitBase extends LitElement {
  static styles = css`
    ${unsafeCSS(BLOCK)}
  `;
  render() {
    return html`<div><slot></slot></div>`;
  }
}

class LitBooleans extends LitBase {
  static properties = Object.fromEntries(
    FLAGS.map((flag) => [flag, { type: Boolean, reflect: true }]),
  );
  updated() {
    this.dispatchEvent(new Event('statechange'));
  }
}

function litWithCss() {
  class WithCss extends LitBooleans {
    static styles = css`
      ${unsafeCSS(cssFor((flag) => `[${flag}]`))}
    `;
  }
  return { tag: define(WithCss), ...byBooleans, ...onLit };
}

function litWithStyleMap() {
  class WithStyleMap extends LitBooleans {
    render() {
      const look = Object.assign({}, ...FLAGS.map((flag) => this[flag] && LOOKS[flag]));
      return html`<div style=${styleMap(look)}><slot></slot></div>`;
    }
  }
  // styleMap cannot style the host, so it styles the box inside.
  const styled = (element) => element.shadowRoot.querySelector('div');
  return { tag: define(WithStyleMap), ...byBooleans, ...onLit, styled };
}

async function fast() {
  const tag = 'x-bench-fast';
  await FASTElement.define(class extends FASTElement {}, {
    name: tag,
    attributes: FLAGS.map((property) => ({ property, mode: 'boolean' })),
    template: fastHtml`<div><slot></slot></div>`,
    styles: fastCss`${cssFor((flag) => `[${flag}]`)}`,
  });
  function set(element, bits) {
    byBooleans.set(element, bits);
    element.dispatchEvent(new Event('statechange'));
  }
  return { tag, ...byBooleans, set, settle: () => Updates.process() };
}

function ours(Base, look) {
  class Ours extends Decorable(Base) {}
  for (const flag of FLAGS) Ours.prepare(flag, look(LOOKS[flag]));
  return { tag: define(Ours), ...byState, ...(Base === LitBase && onLit) };
}

export const createContenders = async () => ({
  'hand-written': handWritten(),
  'Lit, CSS': litWithCss(),
  'Lit, styleMap': litWithStyleMap(),
  'FAST, CSS': await fast(),
  sheet: ours(shadowed(), sheet),
  style: ours(shadowed(), style),
  'sheet on Lit': ours(LitBase, sheet),
  'style on Lit': ours(LitBase, style),
});
