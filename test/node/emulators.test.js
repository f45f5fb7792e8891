import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  Decorable,
  FormControl,
  activate,
  computed,
  animate,
  aria,
  attribute,
  attrs,
  classes,
  decoratorOf,
  defaults,
  disabled,
  enforce,
  flags,
  formValue,
  listen,
  media,
  pressed,
  props,
  sheet,
  style,
  validity,
  within,
} from 'decorable';
import { emulators } from './emulators.js';

const tick = () => new Promise((resolve) => setTimeout(resolve, 5));

for (const [name, createWindow] of Object.entries(emulators)) {
  // Once as a library, and once with its globals in place, as a test runner sets it up.
  for (const asGlobals of [false, true]) {
    describe(`in ${name}${asGlobals ? ', as globals' : ''}`, () => {
      function setUp(test) {
        const window = createWindow();
        for (const key of asGlobals
          ? ['document', 'CSS', 'matchMedia', 'KeyframeEffect', 'MutationObserver']
          : []) {
          globalThis[key] = key === 'matchMedia' ? window[key]?.bind(window) : window[key];
          test.after(() => delete globalThis[key]);
        }
        const complaints = ['warn', 'error'].map(
          (method) => test.mock.method(console, method).mock,
        );
        test.after(() =>
          assert.deepEqual(
            complaints.flatMap(({ calls }) => calls),
            [],
          ),
        );
        return window;
      }

      it('every built-in works, and is undone', async (test) => {
        const { HTMLElement, customElements, document } = setUp(test);
        const heard = [];
        class Card extends Decorable(HTMLElement) {
          root = Object.assign(this.attachShadow({ mode: 'closed' }), { innerHTML: '<b></b>' });
        }
        Card.prepare(
          'selected',
          style({
            color: 'red',
            margin: '1px',
            background: 'var(--b)',
            border: '1px solid blue',
            '--size': 2,
          }),
          classes('on'),
          attrs({ 'aria-selected': true }),
          props({ title: 't' }),
          listen('click', () => heard.push('click')),
          within('b', attrs({ lang: 'fr' })),
          sheet({ order: 1, '&:hover b': { order: 2 } }),
        ).prepare('favorite', style({ marginTop: '5px' }));
        customElements.define('x-card', Card);
        document.body.innerHTML = '<x-card state="selected"></x-card>';
        const card = document.body.firstChild;
        card.addEventListener('statechange', ({ current }) => heard.push(current));

        const inline = (property) => card.style.getPropertyValue(property);
        assert.deepEqual(['color', 'margin', 'background', '--size'].map(inline), [
          'red',
          '1px',
          'var(--b)',
          '2',
        ]);
        assert.deepEqual(
          [card.className, card.getAttribute('aria-selected'), card.title],
          ['on', 'true', 't'],
        );
        card.click();
        card.root.append(document.createElement('b'));
        await tick();
        assert.equal(card.root.innerHTML, '<b lang="fr"></b><b lang="fr"></b>');

        assert.equal(await animate(100, () => card.stateList.add('favorite')), true);
        assert.deepEqual(
          [card.getAttribute('state'), inline('margin-top'), inline('margin-left')],
          ['favorite selected', '5px', '1px'],
        );
        card.removeAttribute('state');
        card.click();
        assert.deepEqual(
          [card.outerHTML, card.root.innerHTML],
          ['<x-card></x-card>', '<b></b><b></b>'],
        );
        assert.deepEqual(heard, ['click', 6, 0]);
      });

      it('a control works, and what needs form internals is skipped', (test) => {
        const { HTMLElement, customElements, document } = setUp(test);
        const sources = {
          checked: attribute({ reflect: false }),
          size: attribute(['m', 's']),
          disabled: disabled(),
          pressed: pressed(),
          wide: media('(width < 0px)'),
        };
        class Switch extends Decorable(HTMLElement, { sources }) {
          static formAssociated = true;
        }
        Switch.prepare({}, aria({ role: 'switch' }), defaults({ tabindex: 0 }), validity({}))
          .prepare('checked', formValue('on'), enforce(classes('on')), flags('size-s'))
          .prepare(
            { not: 'disabled' },
            listen('click', () => (element.checked = !element.checked)),
          );
        customElements.define('x-switch', Switch);
        document.body.innerHTML = '<x-switch checked></x-switch>';
        const element = document.body.firstChild;
        const view = () => [
          element.stateList.value,
          element.className,
          element.getAttribute('tabindex'),
        ];
        assert.deepEqual(view(), ['checked size-s', 'on', '0']);
        element.click();
        element.disabled = true;
        element.click();
        assert.deepEqual(view(), ['size-m disabled', '', '0']);
      });

      it('a default loses to the attribute, and replaced observedAttributes work', async (test) => {
        const { HTMLElement, customElements, document } = setUp(test);
        class Card extends Decorable(HTMLElement) {
          static observedAttributes = [];
          state = 'favorite';
        }
        customElements.define('x-card', Card.prepare('disabled', classes('off')));
        document.body.innerHTML = '<x-card></x-card><x-card state="selected"></x-card>';
        const cards = [...document.body.children];
        assert.deepEqual(
          cards.map((card) => card.state),
          [2, 4],
        );
        cards[0].setAttribute('state', 'disabled');
        await tick();
        assert.equal(cards[0].className, 'off');
      });

      it('a FormControl takes clicks and keys, and follows its data', (test) => {
        const { HTMLElement, KeyboardEvent, customElements, document } = setUp(test);
        const sources = {
          value: attribute({ default: '', reflect: false }),
          long: computed((el) => el.value.length > 1),
          disabled: disabled(),
        };
        class Counter extends Decorable(FormControl(HTMLElement), { sources }) {}
        const count = (el) => {
          el.value += 'i';
          el.reportChange();
        };
        customElements.define(
          'x-counter',
          Counter.prepare(
            {},
            activate(count),
            attrs({ title: (el) => el.value }),
            formValue((el) => el.value),
          ),
        );
        document.body.innerHTML = '<x-counter name="n"></x-counter>';
        const element = document.body.firstChild;
        let changes = 0;
        document.body.addEventListener('change', () => changes++);
        element.click();
        element.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
        );
        element.disabled = true;
        element.click();
        assert.deepEqual(
          [element.name, element.title, element.stateList.value, changes, element.checkValidity()],
          ['n', 'ii', 'value long disabled', 2, true],
        );
      });

      it('what is set before the upgrade or the connection counts', (test) => {
        const { HTMLElement, customElements, document } = setUp(test);
        const [inside, outside] = [1, 2].map(() =>
          Object.assign(document.createElement('x-check'), { checked: true }),
        );
        document.body.append(inside);
        const sources = { checked: attribute({ reflect: false }) };
        class Check extends Decorable(HTMLElement, { states: ['selected', 'favorite'], sources }) {}
        customElements.define('x-check', Check);
        customElements.upgrade(outside);
        const made = new Check();
        made.setAttribute('state', 'selected');
        made.state = 'favorite';
        document.body.append(outside, made);
        assert.deepEqual(
          [inside, outside, made].map(({ stateList }) => stateList.value),
          ['checked', 'checked', 'favorite'],
        );
      });

      it('a parent holds flags on children that are upgraded after it', async (test) => {
        const { HTMLElement, customElements, document } = setUp(test);
        class Tabs extends Decorable(HTMLElement) {
          root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: '<slot></slot>' });
        }
        customElements.define(
          'x-tabs',
          Tabs.prepare({}, within('::slotted(x-tab)', flags('disabled'))),
        );
        customElements.define('x-tab', class extends Decorable(HTMLElement) {});
        document.body.innerHTML = '<x-tabs><x-tab></x-tab></x-tabs>';
        await tick();
        assert.equal(document.querySelector('x-tab').stateList.value, 'disabled');
      });

      const skip = name === 'jsdom 26' && 'It does not tell which longhands a shorthand sets.';
      it("decoratorOf restores the author's inline style", { skip }, (test) => {
        const { document } = setUp(test);
        document.body.innerHTML = '<p style="margin-top: 3px; color: blue"></p>';
        const p = document.body.firstChild;
        const decorator = decoratorOf(p).prepare(
          'selected',
          style({ margin: '1px', color: 'red' }),
        );
        const look = (state) => (
          (decorator.state = state),
          [p.style.marginTop, p.style.marginLeft, p.style.color]
        );
        assert.deepEqual([4, 0].map(look), [
          ['1px', '1px', 'red'],
          ['3px', '', 'blue'],
        ]);
      });
    });
  }
}
