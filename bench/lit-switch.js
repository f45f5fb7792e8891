import { LitElement, css } from 'lit';

const INTERACTIVE = 'a[href], button, input, select, textarea, summary, [contenteditable]';

/** Runs `action` after the last listener of `event`, unless one has cancelled it. */
function byDefault(event, action, always) {
  const listening = new AbortController();
  const { signal } = listening;
  const finish = () => {
    if (signal.aborted) return;
    listening.abort();
    always?.();
    if (!event.defaultPrevented) action();
  };
  const path = event.composedPath();
  const ifStopped = () => event.cancelBubble && finish();
  for (const node of path) {
    node.addEventListener(event.type, ifStopped, { signal, capture: true });
    node.addEventListener(event.type, node === path.at(-1) ? finish : ifStopped, { signal });
  }
  setTimeout(finish);
  return finish;
}

const onClicks = new WeakMap();

// This listens on the window, since a click activates even if its propagation is stopped.
addEventListener(
  'click',
  (event) => event.composedPath().forEach((node) => onClicks.get(node)?.call(node, event)),
  true,
);

/** The example switch in plain Lit, with the same abilities. It passes the same tests. */
export class LitSwitch extends LitElement {
  static formAssociated = true;
  static properties = {
    type: { reflect: true, useDefault: true },
    defaultChecked: { type: Boolean, reflect: true, attribute: 'checked' },
    required: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    size: { reflect: true, useDefault: true },
    checked: { attribute: false, noAccessor: true },
  };
  // prettier-ignore
  static styles = css`
    :host(:not([hidden])) { display: inline-flex; border: 0.2em solid transparent; border-radius: 1em; background: gray }
    :host::before { content: ''; margin-inline: 0 1em; border: 0.5em solid white; border-radius: 50% }
    :host(:state(checked):not([hidden])) { background: gold }
    :host(:state(checked))::before { margin-inline: 1em 0 }
    :host(:state(size-small)) { font-size: 0.75em }
    :host(:state(disabled)) { opacity: 0.45 }
  `;

  static get observedAttributes() {
    return [...super.observedAttributes, 'value'];
  }

  #internals = this.attachInternals();
  #checked;
  #customMessage = '';
  #spaceIsDown = false;
  #finishClick;

  constructor() {
    super();
    this.defaultChecked = this.required = this.disabled = false;
    this.type = 'checkbox';
    this.size = 'medium';
    this.#internals.role = 'switch';
    onClicks.set(this, this.#onClick);
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('keyup', this.#onKeyUp);
    this.addEventListener('blur', () => (this.#spaceIsDown = false));
  }

  get checked() {
    return this.#checked ?? this.defaultChecked;
  }

  set checked(checked) {
    this.#override(!!checked);
  }

  get value() {
    return this.getAttribute('value') ?? 'on';
  }

  set value(value) {
    this.setAttribute('value', value);
  }

  get name() {
    return this.getAttribute('name') ?? '';
  }

  set name(name) {
    this.setAttribute('name', name);
  }

  get form() {
    return this.#internals.form;
  }

  get labels() {
    return this.#internals.labels;
  }

  get validity() {
    return this.#internals.validity;
  }

  get validationMessage() {
    return this.willValidate ? this.#internals.validationMessage : '';
  }

  get willValidate() {
    return this.#internals.willValidate;
  }

  checkValidity() {
    return this.#internals.checkValidity();
  }

  reportValidity() {
    return this.#internals.reportValidity();
  }

  setCustomValidity(message) {
    this.#customMessage = message;
    this.#validate();
  }

  click() {
    super.click();
    this.#finishClick?.();
  }

  attributeChangedCallback(name, previous, text) {
    super.attributeChangedCallback(name, previous, text);
    if (name === 'value') this.requestUpdate('value', previous ?? 'on');
  }

  formDisabledCallback() {
    this.requestUpdate('formDisabled', null);
  }

  formResetCallback() {
    this.#override(undefined);
  }

  formStateRestoreCallback(state) {
    this.#override({ on: true, off: false }[state]);
  }

  updated(changed) {
    const isChecked = changed.has('checked') || changed.has('defaultChecked');
    if (isChecked) {
      this.#mark('checked', this.checked);
      this.#internals.ariaChecked = String(this.checked);
    }
    if (isChecked || changed.has('value')) this.#submit();
    if (isChecked || changed.has('required')) this.#validate();
    if (changed.has('required')) this.#mark('required', this.required);
    if (changed.has('size')) {
      this.#mark(`size-${changed.get('size')}`, false);
      this.#mark(`size-${this.size}`, true);
    }
    if (changed.has('formDisabled') || changed.has('disabled')) {
      const disabled = this.matches(':disabled');
      this.#mark('disabled', disabled);
      if (disabled) this.removeAttribute('tabindex');
      else if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
    }
    this.dispatchEvent(new Event('statechange'));
  }

  #override(checked) {
    this.#checked = checked;
    this.requestUpdate('checked', null);
  }

  #mark(state, on) {
    if (on) this.#internals.states.add(state);
    else this.#internals.states.delete(state);
  }

  #submit() {
    this.#internals.setFormValue(this.checked ? this.value : null, this.checked ? 'on' : 'off');
  }

  #validate() {
    const customError = !!this.#customMessage;
    const valueMissing = this.required && !this.checked;
    const message = this.#customMessage || 'Turn this on.';
    this.#internals.setValidity({ customError, valueMissing }, message);
  }

  #isOwn(event) {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this));
    return !this.matches(':disabled') && !inside.some((node) => node.matches?.(INTERACTIVE));
  }

  #onClick(event) {
    if (!this.#isOwn(event)) return;
    this.#finishClick ??= byDefault(
      event,
      () => {
        this.checked = !this.checked;
        this.#submit();
        this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
        this.dispatchEvent(new Event('change', { bubbles: true }));
        if (this.closest('label')) event.preventDefault();
      },
      () => (this.#finishClick = undefined),
    );
  }

  #onKeyDown(event) {
    if (event.key !== ' ' || !this.#isOwn(event)) return;
    byDefault(event, () => {
      this.#spaceIsDown ||= !event.repeat;
      event.preventDefault();
    });
  }

  #onKeyUp(event) {
    if (event.key !== ' ' || !this.#spaceIsDown) return;
    this.#spaceIsDown = false;
    byDefault(event, () => this.click());
  }
}
