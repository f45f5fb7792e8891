import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { install } from '@sinonjs/fake-timers';
import { Decorable, after, attribute, classes, enforce, listen, props, task } from 'decorable';
import { emulators } from './emulators.js';

for (const [name, createWindow] of Object.entries(emulators)) {
  describe(`in ${name}, with fake timers`, () => {
    /** A connected element that has the decorations while it is `open`. */
    function mount(test, ...decorations) {
      const window = createWindow();
      // Jest and Vitest use this package too.
      const clock = install({ toFake: ['setTimeout', 'clearTimeout'] });
      test.after(() => clock.uninstall());
      const options = { states: ['open'], sources: { count: attribute({ default: 0 }) } };
      class Panel extends Decorable(window.HTMLElement, options) {}
      window.customElements.define('x-panel', Panel.prepare('open', ...decorations));
      window.document.body.innerHTML = '<x-panel count="2">Closed</x-panel>';
      return { window, clock, el: window.document.body.firstChild };
    }

    it('after() waits, and is cancelled by a removal', (test) => {
      const { clock, el } = mount(test, after(300, classes('late')));
      el.state = 'open';
      clock.tick(299);
      assert.equal(el.className, '');
      clock.tick(1);
      assert.equal(el.className, 'late');

      el.state = '';
      assert.equal(el.className, '');
      el.state = 'open';
      assert.equal(clock.countTimers(), 1);
      el.remove();
      assert.equal(clock.countTimers(), 0);
    });

    it('task() is aborted when its state ends', (test) => {
      const signals = [];
      const { el } = mount(
        test,
        task((_, signal) => void signals.push(signal)),
      );
      for (const state of ['open', '', 'open']) el.state = state;
      assert.deepEqual(
        signals.map(({ aborted }) => aborted),
        [true, false],
      );
    });

    for (const target of ['document', 'window']) {
      it(`listen() on the ${target} misses the click that added it, and hears the next`, (test) => {
        const { window, el } = mount(
          test,
          listen('click', (_, el) => (el.state = ''), { target }),
        );
        el.addEventListener('click', () => (el.state = 'open'));
        el.click();
        assert.equal(el.stateList.contains('open'), true);
        window.document.body.click();
        assert.equal(el.stateList.contains('open'), false);
      });
    }

    it('enforced text follows a number, and comes back after it is overwritten', async (test) => {
      const { clock, el } = mount(test, enforce(props({ textContent: (el) => el.count + 1 })));
      el.state = 'open';
      assert.equal(el.textContent, '3');
      el.count = '7';
      assert.equal(el.textContent, '8');
      el.textContent = 'Swapped';
      await clock.tickAsync(0);
      assert.equal(el.textContent, '8');
      el.state = '';
      assert.equal(el.textContent, 'Swapped');
    });
  });
}
