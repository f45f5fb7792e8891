import { expect } from '@open-wc/testing';
import { Decorable, decoratorOf, sheet } from 'decorable';
import { create, css, define, mount, tick } from '../helpers.js';
import { WaButton } from './design-systems.js';

describe("over Web Awesome's button, which has a custom state named disabled,", () => {
  it('a sheet follows the flag alone, and :state() follows either', async () => {
    const button = create(
      define(class extends Decorable(WaButton) {}).prepare('disabled', sheet({ order: 1 })),
    );
    for (const [flag, theirs] of [
      [1, 0],
      [1, 1],
      [0, 1],
      [1, 1],
      [1, 0],
      [0, 0],
      [0, 1],
      [0, 0],
    ]) {
      button.state = flag;
      button.disabled = !!theirs;
      await button.updateComplete;
      expect([+css(button, 'order'), +button.matches(':state(disabled)')]).to.eql([
        flag,
        flag | theirs,
      ]);
    }
  });
});

describe("Vaadin's button", () => {
  it('keeps our rules when its Lumo theme loads', async () => {
    const button = mount('<vaadin-button>Go</vaadin-button>');
    decoratorOf(button).prepare({}, sheet({ order: 1 }));
    await tick();
    const before = [...button.shadowRoot.adoptedStyleSheets];
    mount('<link rel="stylesheet" href="/node_modules/@vaadin/vaadin-lumo-styles/dist/lumo.css">');
    while (button.shadowRoot.adoptedStyleSheets.every((each) => before.includes(each))) {
      await tick();
    }
    expect(css(button, 'order')).to.equal('1');
  });
});
