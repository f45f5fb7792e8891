import { Decorable, FormControl, attribute, computed } from 'decorable';
import { activate, aria, attrs, disabled, effect, flags } from 'decorable';
import { formValue, listen, sheet, submitOnEnter } from 'decorable';
import { validity, within } from 'decorable';

// A group's radios may be at any depth, but not in another group.
const RADIOS = 'x-radio:not(:scope x-radios *)';

export class Radio extends Decorable(HTMLElement, {
  sources: {
    value: attribute({ default: 'on' }),
    checked: attribute(),
    disabled: disabled(),
  },
}) {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
  }
}

// It has no shadow root, so that `within` reaches all its descendants.
export class Radios extends Decorable(FormControl(HTMLElement), {
  sources: {
    value: attribute({ default: '', reflect: false }),
    required: attribute(),
    disabled: disabled(),
    // As with native radios, a disabled choice is valid but is not submitted.
    submittable: computed((el) => enabledIn(el).some(isChosen)),
    missing: computed(
      (el) => enabledIn(el).length > 0 && !radiosIn(el).some(isChosen),
    ),
  },
}) {
  #clicked?: Radio;

  /** Of several radios with the group's value, only one is checked. */
  get chosen(): Radio | undefined {
    const matches = radiosIn(this).filter(({ value }) => value === this.value);
    return matches.find((radio) => radio === this.#clicked) ?? matches[0];
  }

  get enabled(): Radio[] {
    return enabledIn(this);
  }

  choose(radio: Radio): void {
    radio.focus();
    if (radio === this.chosen) return;
    this.#clicked = radio;
    this.value = radio.value;
    this.reportChange();
  }

  override formResetCallback(): void {
    this.#clicked = undefined;
    super.formResetCallback();
    this.decorator.refresh();
  }
}

function radiosIn(group: Element): Radio[] {
  // A group is upgraded before its radios, which have no `value` until then.
  customElements.upgrade(group);
  return [...group.querySelectorAll<Radio>(RADIOS)];
}

function enabledIn(group: Element): Radio[] {
  return radiosIn(group).filter((radio) => !radio.disabled);
}

const groupOf = (radio: Radio) => radio.closest<Radios>('x-radios');

function isChosen(radio: Radio): boolean {
  const group = groupOf(radio);
  return radio.value === group?.value && radio === group.chosen;
}

// Each radio searches only back to the previous one, so the total is linear.
function isFirstEnabled(radio: Radio, group: Radios): boolean {
  const walker = document.createTreeWalker(group);
  walker.currentNode = radio;
  while (walker.previousNode()) {
    const node = walker.currentNode;
    if (!(node instanceof Radio) || node.disabled) continue;
    if (groupOf(node) === group) return false;
  }
  return true;
}

function tabindex(radio: Radio) {
  if (radio.disabled) return null;
  const group = groupOf(radio)!;
  const isTabStop = group.stateList.contains('submittable')
    ? isChosen(radio)
    : isFirstEnabled(radio, group);
  return isTabStop ? 0 : -1;
}

function onKey(this: Radios, event: KeyboardEvent) {
  // Alt+Left, for one, is the browser's shortcut for Back.
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
  const step = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: right,
    ArrowLeft: -right,
  }[event.key];
  const { enabled } = this;
  const at = enabled.indexOf(event.target as Radio);
  if (!step || at < 0) return;
  event.preventDefault();
  enabled.at((at + step) % enabled.length)?.click();
}

// `within` observes an added, removed or disabled radio in the next microtask.
// A script may read the form before then, so update the group at once. Only a
// radio with the group's value, or the first enabled one, can change the form.
const refreshesGroup = effect((radio: Radio) => {
  const group = groupOf(radio);
  if (!(group instanceof Radios)) return;
  const hasValue = () => radio.value === group.value;
  const isFirst = !radio.disabled && isFirstEnabled(radio, group);
  if (hasValue() || isFirst) group.decorator.refresh();
  return () => {
    if (hasValue() || radio.tabIndex === 0) group.decorator.refresh();
  };
});

const ring = sheet(`
  :host(:not([hidden])) { display: inline-flex; align-items: center }
  :host { cursor: default; user-select: none }
  :host::before {
    content: ''; box-sizing: border-box; width: 1.1em; height: 1.1em;
    margin-inline-end: 0.4em; border: 2px solid gray; border-radius: 50%;
  }
`);
const dot = sheet(':host::before { border: 0.35em solid var(--accent, blue) }');

Radio.prepare(
  {},
  ring,
  refreshesGroup,
  aria({ role: 'radio', checked: false }),
  activate((radio) => groupOf(radio)?.choose(radio), { keys: [' '] }),
)
  .prepare('checked', dot, aria({ checked: true }))
  .prepare({ not: 'disabled' }, refreshesGroup)
  .prepare('disabled', aria({ disabled: true }), sheet({ opacity: 0.45 }));

Radios.prepare(
  {},
  aria({ role: 'radiogroup' }),
  submitOnEnter(),
  within(RADIOS, attrs({ checked: isChosen })),
)
  .prepare(
    { not: 'disabled' },
    listen('keydown', onKey),
    within(RADIOS, attrs({ tabindex })),
  )
  .prepare('disabled', within(RADIOS, flags('disabled')))
  .prepare(
    'submittable',
    formValue((el) => el.value),
  )
  .prepare('required missing', validity({ valueMissing: true }, 'Choose one.'));

customElements.define('x-radio', Radio);
customElements.define('x-radios', Radios);
