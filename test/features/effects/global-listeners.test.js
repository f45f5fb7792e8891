import { expect } from '@open-wc/testing';
import { decoratorOf, listen, within } from 'decorable';
import { create, mount, openFrame, plainClass, shadowClass } from '../../helpers.js';
import { click } from '../../input.js';

const ping = (node, event = new Event('ping', { bubbles: true, composed: true })) =>
  node.dispatchEvent(event);

for (const [target, of] of Object.entries({
  document: (document) => document,
  window: (document) => document.defaultView,
})) {
  describe(`listen, on the ${target},`, () => {
    /** A class that logs an event while it is selected. */
    function listening(type, options, Class = plainClass()) {
      const heard = [];
      Class.prepare(
        'selected',
        listen(type, (event) => heard.push(event), { target, ...options }),
      );
      return { Class, heard };
    }

    it('gives the handler the element, and listens only while its rule matches', () => {
      const calls = [];
      function handler(event, element) {
        calls.push([this, event.currentTarget, element]);
      }
      const card = create(plainClass().prepare('selected', listen('ping', handler, { target })));
      ping(document.body);
      card.state = 'selected';
      ping(document.body);
      card.remove();
      ping(document.body);
      expect(calls).to.have.length(1);
      expect(calls[0]).to.have.ordered.members([card, of(document), card]);
    });

    it('follows the element into an iframe', async () => {
      const { Class, heard } = listening('ping');
      const card = create(Class, 'state="selected"');
      const page = await openFrame({ srcdoc: '' });
      page.body.append(card);
      ping(document.body);
      expect(heard).to.have.length(0);
      ping(page.body);
      expect(heard).to.have.length(1);
    });

    it('follows an element that is not decorable at its next refresh', async () => {
      let count = 0;
      const paragraph = mount('<p></p>');
      const decorator = decoratorOf(paragraph).prepare(
        {},
        listen('ping', () => count++, { target }),
      );
      const page = await openFrame({ srcdoc: '' });
      page.body.append(paragraph);
      decorator.refresh();
      ping(document.body);
      expect(count).to.equal(0);
      ping(page.body);
      expect(count).to.equal(1);
    });

    for (const capture of [false, true]) {
      const OPENERS = {
        'in a closed shadow root': (card, open) =>
          card.root.firstChild.addEventListener('click', open),
        'during a nested dispatch': (card, open) => {
          card.addEventListener('ping', open);
          card.addEventListener('click', () => ping(card));
        },
        'as the window captures it': (card, open) =>
          window.addEventListener('click', open, { capture: true, once: true }),
        'in a microtask': (card, open) =>
          card.addEventListener('click', () => queueMicrotask(open)),
      };
      for (const [name, wire] of Object.entries(OPENERS)) {
        it(`skips the click that added it ${name}, with capture ${capture}`, async () => {
          const Menu = shadowClass('<button>Open</button>', undefined, 'closed');
          const { heard } = listening('click', { capture, once: true }, Menu);
          const menu = create(Menu);
          wire(menu, () => (menu.state = 'selected'));
          await click(menu);
          expect([menu.stateList.value, heard.length]).to.eql(['selected', 0]);
          document.body.click();
          document.body.click();
          expect(heard).to.have.length(1);
        });
      }
    }

    it('hears an event that was created earlier, or is dispatched again', () => {
      const { Class, heard } = listening('ping');
      const card = create(Class);
      const event = new Event('ping', { bubbles: true });
      card.addEventListener('ping', () => (card.state = 'selected'));
      ping(card, event);
      expect(heard).to.have.length(0);
      ping(card, event);
      expect(heard).to.have.length(1);
    });

    it('hears an event that is dispatched at the target itself, even load', () => {
      for (const type of ['ping', 'load']) {
        const { Class, heard } = listening(type);
        create(Class, 'state="selected"');
        ping(of(document), new Event(type));
        expect(heard).to.have.length(1);
      }
    });

    it('takes capture, passive and signal as addEventListener does', () => {
      const controller = new AbortController();
      const phases = [];
      function handler(event) {
        phases.push(event.eventPhase);
        event.preventDefault();
      }
      const options = { target, capture: true, passive: true, signal: controller.signal };
      const card = create(plainClass().prepare({}, listen('ping', handler, options)));
      expect(ping(card, new Event('ping', { cancelable: true }))).to.equal(true);
      controller.abort();
      ping(card);
      expect(phases).to.eql([Event.CAPTURING_PHASE]);
    });

    it('gives the handler the match of within, or the target of a direct call', () => {
      const elements = [];
      const noting = listen('ping', (event, element) => elements.push(element), { target });
      const list = mount('<ul><li></li></ul>');
      const targets = [document, window, {}];
      const undos = [within('li', noting)(list), ...targets.map((each) => noting(each))];
      ping(document.body);
      for (const undo of undos) undo();
      ping(document.body);
      expect(elements).to.have.ordered.members([list.firstChild, ...targets]);
    });
  });
}

describe("listen's target", () => {
  it('is left out for a handler with one argument', () => {
    let count;
    const button = mount('<button></button>');
    listen('click', (...args) => (count = args.length), { target: undefined })(button);
    button.click();
    expect(count).to.equal(1);
  });

  for (const target of ['body', '', null, document]) {
    it(`cannot be ${target}`, () => {
      expect(() => listen('click', () => {}, { target })).to.throw(
        TypeError,
        /'document' or 'window'/,
      );
    });
  }
});
