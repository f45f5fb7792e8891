import { expect } from '@open-wc/testing';
import { sheet } from 'decorable';
import { create, css, shadowClass, warnings } from '../helpers.js';

const CONTENT = '<p class="l"><input type="checkbox"><i></i></p>';
const hostWith = (look, attributes = '', content = CONTENT) =>
  create(shadowClass(content).prepare({}, sheet(look)), attributes, '<u></u>');

describe('a sheet with :has()', () => {
  const changes = {
    ':checked': (p) => (p.firstChild.checked = true),
    b: (p) => p.append(document.createElement('b')),
    '.on': (p) => p.lastChild.classList.add('on'),
  };
  for (const [inner, change] of Object.entries(changes)) {
    const has = `.l:has(${inner})`;
    for (const [look, styled = 'p'] of [
      [`${has} { order: 1 }`],
      [`a, ${has} > i { order: 1 }`, 'i'],
      [`@media all { .l { &:has(${inner}) { order: 1 } } }`],
      [`p i:is(${has} *) { order: 1 }`, 'i'],
      [{ [has]: { order: 1 } }],
      [{ '&[open]': { [`> ${has} i`]: { order: 1 } } }, 'i'],
    ]) {
      it(`follows a later change: ${JSON.stringify(look)}`, () => {
        const { root } = hostWith(look, 'open');
        const order = () => css(root.querySelector(styled), 'order');
        const before = order();
        change(root.firstChild);
        expect([before, order()]).to.eql(['0', '1']);
      });
    }
  }
});

describe('an object key', () => {
  /** The order of hosts of several kinds, and of their content. */
  const orders = (look) =>
    ['', 'open'].flatMap((attributes) =>
      ['', '<b></b>'].flatMap((more) =>
        ['', 'dark'].map((className) => {
          const host = hostWith(look, attributes, CONTENT + more);
          host.parentNode.className = className;
          return css(host, 'order') + css(host.root.firstChild, 'order');
        }),
      ),
    );
  const cases = [
    ...[
      ':host:has(b)',
      ':host:has(u)',
      ':host([open]):has(b) .l',
      ':host:not(:has(b))',
      ':host:not(:host([open]))',
      ':host:is(:host([open])) .l',
    ].map((key) => [key, { [key]: { order: 1 } }]),
    [':host([open]):has(b)', { ':host:has(b)': { '&[open]': { order: 1 } } }],
    [':host([open]):host-context(.dark)', { '&:host-context(.dark)': { '&[open]': { order: 1 } } }],
  ];
  for (const [selector, object] of cases) {
    it(`matches as the text ${selector} does`, () => {
      const warned = warnings();
      expect(orders(object)).to.eql(orders(`${selector} { order: 1 }`));
      expect(!warned.length).to.equal(CSS.supports(`selector(${selector})`));
    });
  }
});

it('a CSSStyleSheet that cannot give back a shorthand is warned of', () => {
  const warned = warnings();
  for (const text of [
    'margin: var(--m); --empty: ; order: 1',
    'margin: var(--m); margin-top: 1px',
    '@media all { a { padding: var(--m) !important; padding-top: 1px !important } }',
  ]) {
    const given = new CSSStyleSheet();
    given.replaceSync(`p { ${text} }`);
    sheet(given);
  }
  expect(warned.map((message) => /(margin|padding)-.*Pass the text/.exec(message)[1])).to.eql([
    'margin',
    'padding',
  ]);
});
