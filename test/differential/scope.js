import { LitElement, html } from 'lit';
import { define, newTag } from '../helpers.js';

class Plain extends HTMLElement {
  static formAssociated = true;
  data = null;
}

const withRoot = (mode) =>
  class extends Plain {
    root = Object.assign(this.attachShadow({ mode }), {
      innerHTML: '<i id="part"></i><slot></slot>',
    });
  };

class Lit extends LitElement {
  static formAssociated = true;
  static properties = { data: { attribute: false }, busy: { type: Boolean } };

  get root() {
    return this.shadowRoot;
  }

  render() {
    return html`<i id="part">${this.state} ${this.data}</i><slot></slot>`;
  }
}

const BASES = { Plain, Shadowed: withRoot('open'), Closed: withRoot('closed'), Lit };

const EVENTS = ['statechange', 'input', 'change', 'invalid', 'click'];

const partTags = new Map();

/** The light child is decorable, so that `within` can force its flags. */
function partTagOf(library) {
  if (!partTags.has(library)) {
    const Part = class extends library.Decorable(HTMLElement, { states: ['a'] }) {};
    partTags.set(library, define(Part.prepare('a', library.attrs({ title: 'part' }))).tag);
  }
  return partTags.get(library);
}

function parse(parent, markup) {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild;
}

/** A source whose flag each `ping` event toggles. */
function pinged(element, set) {
  let on = false;
  const toggle = () => set((on = !on));
  element.addEventListener('ping', toggle);
  return () => element.removeEventListener('ping', toggle);
}

/** The element's `value`, if a source defines it. The library does not observe a plain property. */
const textOf = (element) => (Object.hasOwn(element, 'value') ? undefined : element.value);

export const partsOf = (element) =>
  [element, element.root].flatMap((node) => [...(node?.querySelectorAll('#part') ?? [])]);

/** The variables of one run of a program, with a page of its own. */
export function createScope(library, frameDocument, { log, onEvent }) {
  const [tag, partTag] = [newTag(), partTagOf(library)];
  const page = parse(
    document.body,
    '<div><form><fieldset><legend></legend></fieldset></form><form id="other"></form></div>',
  );
  let functions = 0;
  const scope = {
    ...library,
    ...BASES,
    Parent: undefined,
    Child: undefined,
    el: undefined,
    skin: undefined,
    elements: [],
    undos: [],
    tag,
    page,
    form: page.querySelector('form'),
    fieldset: page.querySelector('fieldset'),
    legend: page.querySelector('legend'),
    frame: parse(frameDocument.body, '<form></form>'),
    windowless: document.implementation.createHTMLDocument().body,
    log,
    parse,
    pinged,
    textOf,
    markup: (attributes) =>
      `<${tag} name="n" ${attributes}><${partTag} id="part"></${partTag}></${tag}>`,
    createPart: () => Object.assign(document.createElement(partTag), { id: 'part' }),
    parts: () => partsOf(scope.el),

    /** Sends a key or pointer event to `el`, and logs whether it was cancelled. */
    send(type, key) {
      const Type = key ? KeyboardEvent : PointerEvent;
      const event = new Type(type, { key, bubbles: true, cancelable: true, composed: true });
      if (!scope.el.dispatchEvent(event)) log(`${type} cancelled`);
    },

    /** Adds an element to those that are compared. */
    track(element) {
      if (!scope.elements.includes(element)) scope.elements.push(element);
      for (const type of EVENTS) element.addEventListener(type, onEvent);
      return element;
    },

    /** Logs the calls of a function as `+1`, and of its undos as `-1`, numbered as written. */
    logged(fn) {
      const number = ++functions;
      return (...args) => {
        const name = `${number}${args[0].id === 'part' ? ' on a part' : ''}`;
        log(`+${name}`);
        const undo = fn(...args);
        return undo && (() => (log(`-${name}`), undo()));
      };
    },
  };
  return scope;
}
