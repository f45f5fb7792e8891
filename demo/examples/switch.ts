import { Decorable, attribute, disabled, pressed } from 'decorable';
import { aria, defaults, formValue, listen, sheet, validity } from 'decorable';
import { LitElement, css, html } from 'lit';

export class Switch extends Decorable(LitElement, {
  sources: {
    checked: attribute({ reflect: false }),
    required: attribute(),
    size: attribute(['medium', 'small', 'large']),
    disabled: disabled(),
    pressed: pressed(),
  },
}) {
  static formAssociated = true;
  static override styles = css`
    :host {
      display: inline-flex;
      border-radius: 1em;
    }
    .track {
      width: 2em;
      padding: 0.2em;
      border-radius: inherit;
      background: gray;
    }
    .thumb {
      width: 1em;
      height: 1em;
      border-radius: 50%;
      background: white;
    }
  `;

  override render() {
    return html`<div class="track"><div class="thumb"></div></div>`;
  }
}

Switch.prepare(
  {},
  aria({ role: 'switch', checked: false }),
  defaults({ tabindex: 0 }),
)
  .prepare(
    'checked',
    aria({ checked: true }),
    formValue('on'),
    sheet(
      '.track { background: var(--accent, blue) } .thumb { translate: 100% }',
    ),
  )
  .prepare('size-small', sheet({ fontSize: '0.75em' }))
  .prepare('size-large', sheet({ fontSize: '1.5em' }))
  .prepare('pressed', sheet('.thumb { scale: 0.8 }'))
  .prepare('disabled', sheet({ opacity: 0.45 }))
  .prepare(
    { all: 'required', not: 'checked' },
    validity({ valueMissing: true }, 'Turn this on.'),
  )
  .prepare(
    { not: 'disabled' },
    listen('click', ({ currentTarget: el }) => {
      el.checked = !el.checked;
      el.dispatchEvent(new Event('change', { bubbles: true }));
    }),
    listen('keydown', (event) => {
      if (event.key !== ' ') return;
      event.preventDefault();
      if (!event.repeat) event.currentTarget.click();
    }),
  );

customElements.define('x-switch', Switch);
