// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import { Decorable, decoratorOf, optionSet, props, toBits, toNames } from 'decorable';
import { LitElement } from 'lit';

class Card extends Decorable(LitElement, {
  states: ['open', 'busy'],
  exclusive: [['open', 'busy']],
  initial: 'open',
}) {
  size: 'small' | 'large' = 'small';

  static {
    this.prepare('open', (card) => card.size + card.renderRoot, props({ size: 'large' }));
  }

  override connectedCallback() {
    super.connectedCallback();
    this.decorator.prepare('busy', (card) => card.size, props({ size: 'large' }));
  }
}
declare const card: Card;
declare const typed: string;

Card.prepare(['open', Card.State.busy]).prepare('open busy').prepare('normal').prepare(typed);
Card.prepare({ all: 'open', not: ['busy'] }).unprepare({ exactly: 0 });
card.stateList.add('open', typed, 2, ['busy', false], { open: true });
card.state |= Card.State.open;
card.state = { open: true };
card.state = null;
card.addEventListener('statechange', (event) => event.current.toFixed());
export const names: ('open' | 'busy')[] = [...card.stateList, ...toNames(Card.State, card.state)];

// @ts-expect-error a misspelt flag
Card.prepare('opne');
// @ts-expect-error a misspelt flag
Card.prepare(['open', 'bussy']);
// @ts-expect-error a misspelt flag
Card.prepare({ not: 'opne' });
// @ts-expect-error a misspelt flag
card.decorator.prepare('opne');
// @ts-expect-error a misspelt flag
decoratorOf(card).prepare('selected');
// @ts-expect-error a misspelt flag
card.stateList.add('open', 'bussy');
// @ts-expect-error a misspelt flag
card.stateList.toggle('opne');
// @ts-expect-error a misspelt flag
card.stateList.replace('open', 'bussy');
// @ts-expect-error a misspelt flag
export const bit = Card.State.opne;
// @ts-expect-error a misspelt flag
Decorable(HTMLElement, { states: ['open'], initial: 'opne' });
// @ts-expect-error a misspelt flag
Decorable(HTMLElement, { states: ['open'], exclusive: [['opne']] });
// @ts-expect-error exactly stands alone
Card.prepare({ exactly: 'open', not: 'busy' });
// @ts-expect-error not one of its sizes
Card.prepare('open', props({ size: 'huge' }));

// A second application adds flags. A decoration for a subclass does not apply to its base.
class Featured extends Decorable(Card, { states: ['featured'] }) {
  rank = 1;
}
const ranked = Featured.decoration((featured) => featured.rank);
Featured.prepare(
  ['open', 'featured'],
  ranked,
  Card.decoration((each) => each.size),
);
new Featured().stateList.add('open', 'featured');
new Featured().decorator.prepare('featured', (featured) => featured.rank);
new Featured().state = { featured: true };
decoratorOf(new Featured()).prepare('featured');
// @ts-expect-error a subclass's decoration
Card.prepare('open', ranked);
// @ts-expect-error a subclass's flag
Card.prepare('featured');

// A plain element has the default flags, and may declare its own attributes and callbacks.
export class Plain extends Decorable(HTMLElement) {
  static override observedAttributes = ['label'];

  override attributeChangedCallback(name: string, previous: string | null, value: string | null) {
    super.attributeChangedCallback(name, previous, value);
  }
}
Plain.prepare('selected');
// @ts-expect-error a misspelt flag
Plain.prepare('selcted');

enum Phase {
  Idle = 1,
  Busy = 2,
}
Decorable(HTMLElement, { states: Phase, initial: Phase.Idle }).prepare('Busy').prepare(Phase.Idle);
toBits(optionSet({ a: 1, b: 2 }), ['a', 2]);
decoratorOf(document.body, { states: ['wide'] }).prepare('wide');
// @ts-expect-error a misspelt flag
decoratorOf(document.body, { states: ['wide'] }).prepare('wid');
