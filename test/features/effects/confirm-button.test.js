import { fakeClock } from '../../clock.js';
import { expect } from '@open-wc/testing';
import { Confirm } from '../../../bench/confirm.js';
import { LitConfirm } from '../../../bench/lit-confirm.js';
import { create, define, itIf, mount, openFrame } from '../../helpers.js';
import { spyOnListeners } from '../../listeners.js';

const ASKING = 'Really delete?';

for (const [name, Class, content] of [
  ['the confirm button', define(Confirm), '<button>Delete</button>'],
  ["the confirm button's peer in the benchmark", define(LitConfirm), 'Delete'],
]) {
  describe(name, () => {
    let frame, clock, listeners, element, confirmed;
    const button = () => (element.shadowRoot ?? element).querySelector('button');
    const press = (key, page = document) =>
      page.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

    async function label() {
      await element.updateComplete;
      return (button().querySelector('slot') ? element : button()).textContent;
    }

    /** How many timers are live, and on which documents and windows there are listeners. */
    async function live() {
      await element.updateComplete;
      // An observer guards against loops with a timer that ends with the task.
      clock.tick(0);
      const pages = listeners.map(({ target }) => target.document ?? target);
      return [
        clock.countTimers(),
        ...new Set(pages.map((page) => (page === frame ? 'frame' : 'page'))),
      ];
    }

    beforeEach(async () => {
      frame = await openFrame();
      clock = fakeClock();
      listeners = spyOnListeners(['keydown'], [window, frame.defaultView]);
      element = create(Class, '', content);
      confirmed = 0;
      element.addEventListener('confirm', () => confirmed++);
      expect([await label(), await live()]).to.eql(['Delete', [0]]);
      button().click();
      expect([await label(), await live(), confirmed]).to.eql([ASKING, [1, 'page'], 0]);
    });

    it('confirms on a second click', async () => {
      button().click();
      expect([await label(), await live(), confirmed]).to.eql(['Delete', [0], 1]);
    });

    it('gives up on Escape, and on no other key', async () => {
      press('a');
      expect(await label()).to.equal(ASKING);
      press('Escape');
      expect([await label(), await live(), confirmed]).to.eql(['Delete', [0], 0]);
    });

    it('gives up after three seconds', async () => {
      clock.tick(2999);
      expect(await label()).to.equal(ASKING);
      clock.tick(1);
      expect([await label(), await live(), confirmed]).to.eql(['Delete', [0], 0]);
    });

    it('leaves no timer or listener when it is removed while it asks', async () => {
      element.remove();
      expect(await live()).to.eql([0]);
      mount(element);
      expect([await label(), await live()]).to.eql([ASKING, [1, 'page']]);
    });

    it('leaves no second timer or listener when it is moved, and waits anew', async () => {
      const count = listeners.length;
      clock.tick(2000);
      mount(element);
      expect([await live(), listeners.length]).to.eql([[1, 'page'], count]);
      clock.tick(2999);
      expect(await label()).to.equal(ASKING);
      clock.tick(1);
      expect([await label(), await live()]).to.eql(['Delete', [0]]);
    });

    itIf(document.body.moveBefore)('keeps its timer through moveBefore', async () => {
      clock.tick(2000);
      mount('<div></div>').moveBefore(element, null);
      expect(await live()).to.eql([1, 'page']);
      clock.tick(1000);
      expect([await label(), await live()]).to.eql(['Delete', [0]]);
    });

    it('takes its listener along into an iframe', async () => {
      frame.body.append(element);
      press('Escape');
      expect([await label(), await live()]).to.eql([ASKING, [1, 'frame']]);
      press('Escape', frame);
      expect([await label(), await live()]).to.eql(['Delete', [0]]);
    });
  });
}
