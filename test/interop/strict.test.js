import { expect, waitUntil } from '@open-wc/testing';
import {
  attrs,
  classes,
  compose,
  effect,
  listen,
  props,
  sheet,
  style,
  within,
  animate,
} from 'decorable';
import {
  attributesOf,
  css,
  openFrame,
  plainClass,
  shadowClass,
  tick,
  warnings,
} from '../helpers.js';
import { heapSize, itWithGc, survivors } from '../memory.js';

/** A violation of our own shows that the policy is on, and that earlier reports are in. */
async function expectNoViolation(page) {
  await new Promise((resolve) => {
    page.addEventListener('securitypolicyviolation', resolve);
    page.head.append(Object.assign(page.createElement('style'), { textContent: 'p {}' }));
  });
  await tick();
  expect([...page.defaultView.violations]).to.eql(['style-src-elem']);
}

describe('under a strict Content Security Policy', () => {
  it('everything works with no violation', async () => {
    const page = await openFrame({ src: '/test/pages/strict.html' });
    const { Decorable } = page.defaultView;
    const [element, p] = page.body.children;
    await Decorable.animate(1, () => {
      element.state = 'selected';
      Decorable.decoratorOf(p).apply(Decorable.style({ opacity: 0 }));
    });
    expect(['order', 'opacity', 'margin-top'].map((name) => css(element, name))).to.eql([
      '1',
      '0.5',
      '2px',
    ]);
    expect(attributesOf(element.shadowRoot.firstChild)).to.eql({
      class: 'on',
      lang: 'fr',
      title: 't',
    });
    element.state = 0;

    await expectNoViolation(page);
  });

  it('so do timers, tasks, document listeners, text and numbers', async () => {
    const page = await openFrame({ src: '/test/pages/strict.html' });
    const notice = page.querySelector('x-notice');
    notice.count = 3;
    notice.textContent = 'Swapped';
    await waitUntil(() => css(notice, 'order') === '2');
    expect([notice.textContent, notice.signal.aborted]).to.eql(['3 <new>', false]);

    page.body.click();
    expect([notice.textContent, notice.signal.aborted]).to.eql(['Swapped', true]);
    expect(css(notice, 'order')).to.equal('0');
    await expectNoViolation(page);
  });
});

describe('memory', () => {
  itWithGc('keeps no removed element, whatever it used', async () => {
    const all = compose(
      style({ margin: 'var(--m)' }),
      classes('a'),
      attrs({ lang: 'fr' }),
      props({ title: 't' }),
      listen('click', () => {}),
      effect((element) => () => element),
    );
    const Class = shadowClass('<i></i>').prepare(
      'selected',
      all,
      within('i', all),
      sheet({ opacity: 0 }),
    );
    async function use() {
      const element = document.body.appendChild(new Class());
      element.decorator.prepare({}, sheet({ order: 1 })).apply(within('i', all), sheet({ top: 0 }));
      const done = animate(1e7, () => element.stateList.add('selected'));
      element.remove();
      await done;
      return new WeakRef(element);
    }
    const references = await Promise.all(Array.from({ length: 20 }, use));
    expect(await survivors(references)).to.have.length(0);
  });

  itWithGc('keeps no unknown name', async () => {
    warnings();
    const element = new (plainClass())();
    async function heapAfter(from, count) {
      for (let index = from; index < from + count; index++) {
        element.setAttribute('state', `name-${index}`.padEnd(100, 'x'));
      }
      return heapSize();
    }
    const before = await heapAfter(0, 1000);
    // Keeping the names would take ten megabytes.
    expect((await heapAfter(1000, 100_000)) - before).to.be.below(1e6);
  });
});
