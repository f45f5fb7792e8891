import { expect } from '@open-wc/testing';
import { listen } from 'decorable';
import { openFrame } from '../helpers.js';

/** Waits for the timers that a page has set so far, which the test's own may overtake. */
const tick = (page) => new Promise((resolve) => page.defaultView.setTimeout(resolve));

const urlOf = (query) => `/test/pages/swap.html?${new URLSearchParams(query)}`;
const fetchText = async (query) => (await fetch(urlOf(query))).text();

/** Runs `action`, and waits for an event on the page and for the timers that it has left. */
async function until(page, type, action) {
  await new Promise((resolve) => {
    page.addEventListener(type, resolve, { once: true });
    action();
  });
  await tick(page);
}

async function open(query) {
  const page = await openFrame({ src: urlOf({ version: 1, ...query }) });
  await tick(page);
  return page;
}

const viewOf = (element) => ({
  classes: [...element.classList].sort().join(' '),
  order: element.style.order,
  opacity: element.style.opacity,
  busy: element.getAttribute('aria-busy'),
});

function view(page, tag) {
  const card = page.querySelector(tag);
  const { disabled, textContent } = card.firstChild;
  return { card: viewOf(card), button: { ...viewOf(card.firstChild), disabled, textContent } };
}

/** The view of a version of the server's markup. */
function plain(version) {
  const card = { classes: `v${version}`, order: `${version}`, opacity: '', busy: null };
  return { card, button: { ...card, disabled: false, textContent: `Save ${version}` } };
}

/** The same while the rule applies. */
function saving(version) {
  const both = { order: `${version}`, opacity: '0.5', busy: 'true' };
  return {
    card: { ...both, classes: `busy late v${version}` },
    button: { ...both, classes: `busy v${version}`, disabled: true, textContent: 'Saving…' },
  };
}

const liveTasks = (page) => page.defaultView.signals.map(({ aborted }) => !aborted);

const byHtmx = (settled) => (page, query) => {
  const { only = 'main' } = query;
  const url = urlOf({ ...query, only });
  return until(page, settled, () => page.defaultView.htmx.ajax('GET', url, `#${only}`));
};

/** How each library brings the page up to date, and what survives that without `enforce`. */
const LIBRARIES = {
  'htmx 2': {
    update: byHtmx('htmx:afterSettle'),
    replaces: true,
    survives: {
      card: { busy: 'true' },
      button: { busy: 'true', disabled: true, textContent: 'Saving…' },
    },
  },
  'htmx 4': {
    update: byHtmx('htmx:after:settle'),
    replaces: true,
    survives: { button: { textContent: 'Saving…' } },
  },
  Turbo: {
    update: (page, query) =>
      until(page, 'turbo:morph', () =>
        page.defaultView.Turbo.visit(urlOf(query), { action: 'replace' }),
      ),
  },
  idiomorph: {
    async update(page, query) {
      const markup = await fetchText({ ...query, only: 'main' });
      page.defaultView.Idiomorph.morph(page.querySelector('main'), markup, {
        morphStyle: 'innerHTML',
      });
      await tick(page);
    },
  },
  morphdom: {
    async update(page, query) {
      const markup = await fetchText({ ...query, only: 'main' });
      page.defaultView.morphdom(page.querySelector('main'), `<main id="main">${markup}</main>`);
      await tick(page);
    },
  },
};

for (const [library, { update, replaces, survives = {} }] of Object.entries(LIBRARIES)) {
  describe(`when ${library} updates a card whose rule matches,`, () => {
    let page;
    beforeEach(async () => {
      page = await open({ library, state: 'saving' });
      expect([view(page, 'x-enforced'), view(page, 'x-plain')]).to.eql([saving(1), saving(1)]);
    });

    it("enforce keeps its values, and the undo leaves the server's latest", async () => {
      for (const version of [2, 3]) {
        await update(page, { library, version, state: 'saving' });
        expect(view(page, 'x-enforced')).to.eql(saving(version));
      }
      page.querySelector('x-enforced').state = '';
      await tick(page);
      expect(view(page, 'x-enforced')).to.eql(plain(3));
    });

    it('values are lost without enforce', async () => {
      await update(page, { library, version: 2, state: 'saving' });
      const { card, button } = plain(2);
      expect(view(page, 'x-plain')).to.eql({
        card: { ...card, ...survives.card },
        button: { ...button, ...survives.button },
      });
    });

    it(`its task ${replaces ? 'is aborted, and runs on the new element' : 'goes on'}`, async () => {
      await update(page, { library, version: 2, state: 'saving' });
      expect(liveTasks(page)).to.eql(replaces ? [false, false, true, true] : [true, true]);
    });

    it('markup without the state ends the rule, and leaves nothing', async () => {
      await update(page, { library, version: 2 });
      expect([view(page, 'x-enforced'), liveTasks(page)]).to.eql([plain(2), [false, false]]);
    });

    if (!replaces) return;
    it('enforce also keeps the values of a child that is swapped alone', async () => {
      for (const only of ['x-enforced', 'x-plain']) await update(page, { version: 2, only });
      expect(view(page, 'x-enforced').button).to.eql(saving(2).button);
      expect(view(page, 'x-plain').button).to.eql({ ...plain(2).button, ...survives.button });
      page.querySelector('x-enforced').state = '';
      expect(view(page, 'x-enforced').button).to.eql(plain(2).button);
    });
  });
}

/** The event that each library fires before it takes a snapshot of the page, if it does. */
const CACHES = {
  Turbo: 'turbo:before-cache',
  'htmx 2': 'htmx:beforeHistorySave',
  'htmx 4 with its cache': 'htmx:history:cache:before:save',
  'htmx 4': undefined,
};

for (const [library, beforeSnapshot] of Object.entries(CACHES)) {
  describe(`going back with ${library} to a card that was left in a state`, () => {
    let page;
    beforeEach(async () => {
      sessionStorage.clear();
      page = await open({ library });
      // WebKit cannot go back to an entry that was made for the frame of an earlier test.
      const { history } = page.defaultView;
      history.pushState(history.state, '');
    });

    async function leaveAndReturn() {
      const { htmx, history } = page.defaultView;
      async function untilCardIs(isThere) {
        while (!!page.querySelector('x-enforced') !== isThere) await tick(page);
        // This outlasts htmx's settle step, and the end of Turbo's visit.
        while (page.querySelector('.htmx-settling, .htmx-added, html[aria-busy]')) await tick(page);
        await tick(page);
      }
      page.querySelector('x-enforced').state = 'saving';
      await tick(page);
      const link = page.body.appendChild(page.createElement('a'));
      link.href = urlOf({ library });
      link.setAttribute('hx-boost', 'true');
      htmx?.process(link);
      link.click();
      await untilCardIs(false);
      expect(liveTasks(page)).to.eql([false]);
      history.back();
      await untilCardIs(true);
    }

    if (!beforeSnapshot) {
      it("gives the server's markup", async () => {
        await leaveAndReturn();
        expect([view(page, 'x-enforced'), liveTasks(page)]).to.eql([plain(1), [false]]);
      });
      return;
    }

    it('runs its task again, and can undo all but the text', async () => {
      await leaveAndReturn();
      expect([view(page, 'x-enforced'), liveTasks(page)]).to.eql([saving(1), [false, true]]);
      page.querySelector('x-enforced').state = '';
      const { card, button } = plain(1);
      expect(view(page, 'x-enforced')).to.eql({
        card,
        button: { ...button, textContent: 'Saving…' },
      });
    });

    it(`leaves nothing if the state ends on ${beforeSnapshot}`, async () => {
      const end = (event, card) => (card.state = '');
      const card = page.querySelector('x-enforced');
      card.decorator.prepare('saving', listen(beforeSnapshot, end, { target: 'document' }));
      await leaveAndReturn();
      expect([view(page, 'x-enforced'), liveTasks(page)]).to.eql([plain(1), [false]]);
    });
  });
}
