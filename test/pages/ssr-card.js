import { Decorable, sheet, style } from 'decorable';
import { decorate } from 'decorable/lit';
import { LitElement, css, html } from 'lit';

class Card extends Decorable(LitElement, { initial: 'disabled' }) {
  static styles = css`
    :host {
      order: 9;
      display: block;
    }
  `;
  render() {
    return html`<b ${decorate(style({ flexGrow: 3 }))}>${this.stateList.value}</b>`;
  }
}
customElements.define('x-card', Card);
customElements.define(
  'x-field-card',
  class extends Card {
    state = 'selected';
  },
);

Card.prepare('selected', sheet({ order: 1, b: { color: 'red' } }))
  .prepare('disabled', sheet({ order: 2 }))
  .prepare('normal', sheet({ order: 3 }))
  .prepare({}, sheet({ '&::after': { content: '"</style><i id=escaped>"' } }));

export const cards = () => html`
  <x-card state="selected"></x-card>
  <x-card state="SELECTED,favorite"></x-card>
  <x-card state=${4}></x-card>
  <x-card .state=${['selected']}></x-card>
  <x-field-card></x-field-card>
  <x-field-card state=""></x-field-card>
  <x-card></x-card>
`;
