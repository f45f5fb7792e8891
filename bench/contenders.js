import { FASTElement, Updates, css as fastCss, html as fastHtml } from '@microsoft/fast-element';
import { Decorable, attrs, classes, listen, sheet, style } from 'decorable';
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
export function shadowed(cssText = BLOCK, innerHTML = CONTENT) {
  const template = Object.assign(document.createElement('template'), { innerHTML });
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

export const byBooleans = {
  set(element, bits) {
    element.disabled = !!(bits & 1);
    element.favorite = !!(bits & 2);
    element.selected = !!(bits & 4);
  },
  reflects: (element, flag) => element.hasAttribute(flag),
};

export const onLit = { settle: (elements) => elements.at(-1).updateComplete };

function handWrittenClass(flags = FLAGS, cssText = cssFor((flag) => `:state(${flag})`)) {
  return class extends shadowed(cssText) {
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
      this.changed?.(bits, changed);
      this.dispatchEvent(new Event('statechange'));
    }

    attributeChangedCallback(name, previous, text) {
      if (this.#reflecting) return;
      const names = text?.split(' ') ?? [];
      this.state = flags.reduce((bits, flag, index) => bits | (names.includes(flag) << index), 0);
    }
  };
}

export const handWritten = (...args) => ({ tag: define(handWrittenClass(...args)), ...byState });

class LitBase extends LitElement {
  static styles = css`
    ${unsafeCSS(BLOCK)}
  `;
  render() {
    return html`<div><slot></slot></div>`;
  }
}

export class LitBooleans extends LitBase {
  static properties = Object.fromEntries(
    FLAGS.map((flag) => [flag, { type: Boolean, reflect: true }]),
  );
  updated() {
    this.dispatchEvent(new Event('statechange'));
  }
}

class LitWithCss extends LitBooleans {
  static styles = css`
    ${unsafeCSS(cssFor((flag) => `[${flag}]`))}
  `;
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

// The full workload: besides its styles, a state has ARIA, a class and a listener.

function onClick() {
  this.clicked = true;
}

function setDisabled(element, disabled) {
  element.setAttribute('tabindex', disabled ? '-1' : '0');
  if (disabled) element.setAttribute('aria-disabled', 'true');
  else element.removeAttribute('aria-disabled');
  element[disabled ? 'removeEventListener' : 'addEventListener']('click', onClick);
}

function jobByHand() {
  class Job extends handWrittenClass() {
    connectedCallback() {
      this.setAttribute('role', 'option');
      this.changed(0, 5);
    }
    changed(bits, changed) {
      if (changed & 1) setDisabled(this, bits & 1);
      if (changed & 2) this.classList.toggle('favorite', !!(bits & 2));
      if (changed & 4) this.setAttribute('aria-selected', !!(bits & 4));
    }
  }
  return { tag: define(Job), ...byState, wholeJob: true };
}

function jobOnLit() {
  class Job extends LitWithCss {
    constructor() {
      super();
      this.disabled = this.favorite = this.selected = false;
    }
    firstUpdated() {
      this.setAttribute('role', 'option');
    }
    updated(changed) {
      if (changed.has('disabled')) setDisabled(this, this.disabled);
      if (changed.has('favorite')) this.classList.toggle('favorite', this.favorite);
      if (changed.has('selected')) this.setAttribute('aria-selected', this.selected);
      super.updated();
    }
  }
  return { tag: define(Job), ...byBooleans, ...onLit, wholeJob: true };
}

function ourJob() {
  class Job extends Decorable(shadowed()) {}
  Job.prepare({}, attrs({ role: 'option', tabindex: 0, 'aria-selected': false }))
    .prepare({ not: 'disabled' }, listen('click', onClick))
    .prepare('disabled', sheet(LOOKS.disabled), attrs({ 'aria-disabled': true, tabindex: -1 }))
    .prepare('favorite', sheet(LOOKS.favorite), classes('favorite'))
    .prepare('selected', sheet(LOOKS.selected), attrs({ 'aria-selected': true }));
  return { tag: define(Job), ...byState, wholeJob: true };
}

export const createContenders = async () => ({
  'hand-written': handWritten(),
  'Lit, CSS': { tag: define(LitWithCss), ...byBooleans, ...onLit },
  'Lit, styleMap': litWithStyleMap(),
  'FAST, CSS': await fast(),
  sheet: ours(shadowed(), sheet),
  style: ours(shadowed(), style),
  'sheet on Lit': ours(LitBase, sheet),
  'style on Lit': ours(LitBase, style),
  'job, hand-written': jobByHand(),
  'job, Lit': jobOnLit(),
  job: ourJob(),
});
