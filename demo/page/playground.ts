import { animate, toBits, toNames } from 'decorable';
import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Card } from '../examples/card.js';
import type { Switch } from '../examples/switch.js';
import { cascade, litIf } from './cascade.js';

const playground = document.querySelector('#playground')!;
const card = playground.querySelector<Card>('x-card')!;
const motion = playground.querySelector<Switch>('#motion')!;
const flags = toNames(Card.State, Object.values(Card.State));

/** Text that is no state of the card. It stays in the field, and the card does not get it. */
let rejected: { text: string; reason: string } | undefined;

function change(block: () => unknown): void {
  rejected = undefined;
  if (motion.checked) void animate({ duration: 450, easing: 'ease-out' }, block);
  else block();
  // Typing can change the attribute without changing the state, so no event fires.
  update();
}

function type({ target }: InputEvent): void {
  const text = (target as HTMLInputElement).value;
  try {
    // The attribute would only warn in the console, where `toBits` throws.
    toBits(Card.State, text);
  } catch (error) {
    rejected = { text, reason: (error as Error).message };
    update();
    return;
  }
  change(() => card.setAttribute('state', text));
}

const toggles = (): TemplateResult[] =>
  flags.map(
    (flag) => html`
      <button
        aria-pressed=${card.stateList.contains(flag)}
        @click=${() => change(() => card.stateList.toggle(flag))}
      >
        ${flag}
      </button>
    `,
  );

const readout = (): TemplateResult => html`
  <div>
    <h3><label for="attribute">Attribute</label> <span>type names or a number</span></h3>
    <input
      id="attribute"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder="Selected, FAVORITE"
      aria-describedby="problem"
      aria-invalid=${!!rejected}
      .value=${live(rejected?.text ?? card.getAttribute('state') ?? '')}
      @input=${type}
    />
    <p id="problem">${rejected?.reason}</p>
  </div>
  <div>
    <h3>Markup</h3>
    <code id="markup">${card.outerHTML}</code>
  </div>
  <div class="pair">
    <div>
      <h3>Bits</h3>
      <p id="bits">
        ${[...flags].reverse().map((flag) => {
          const set = card.stateList.contains(flag);
          return html`<b title=${flag} ${litIf(set)}>${Number(set)}</b>`;
        })}
        = ${card.state}
      </p>
    </div>
    <div>
      <h3>Custom states</h3>
      <code id="states"
        >${
          flags
            .map((flag) => `:state(${flag})`)
            .filter((selector) => card.matches(selector))
            .join(' ') || 'none'
        }</code
      >
    </div>
  </div>
  <div>
    <h3>Cascade <span>from explain(); later rows win</span></h3>
    <div id="cascade">${cascade(card.decorator.explain())}</div>
  </div>
`;

function update(): void {
  render(toggles(), playground.querySelector<HTMLElement>('.toggles')!);
  render(readout(), playground.querySelector<HTMLElement>('.readout')!);
}

card.addEventListener('statechange', update);
update();
