import { expect } from '@open-wc/testing';
import { decoratorOf, sheet } from 'decorable';
import { css as litCss } from 'lit';
import { create, css, mount, shadowClass, warnings } from '../helpers.js';
import { looksOf, twins } from './twins.js';

const CONTENT = '<div class="a"><p class="l"><i></i></p></div><slot></slot>';
const order = (target) => +css(target, 'order');
const dressed = (...sheets) =>
  create(shadowClass(CONTENT).prepare('selected', ...sheets), 'state="selected" open');
const inner = (element) => order(element.root.querySelector('p'));

describe('sheet, given text,', () => {
  for (const text of [
    '* { order: 1 }',
    ':not(.a) { order: 1 }',
    '.a { :not(&):is(p) { order: 1 } }',
    ':where(:host([open])) .l { order: 1 }',
    ':host .l { order: 1 } .l { order: 2 }',
    ':host([open]) { order: 1 } :host { order: 2 }',
    '.l { order: 1; @media all { order: 2 } order: 3 }',
    '@scope (.a) to (i) { order: 1; p, i { order: 2 } }',
    '@layer { .l { order: 1; i { order: 2 } } p { order: 3 } }',
    '@layer b {} @layer a { p { order: 1 } } @layer b { p { order: 2 } }',
    '.l { order: 1 } .l { content: "open',
    'nope; .a { order: 1 } .l { order: 2 }',
  ]) {
    it(`does as a <style> does with ${text}`, () => {
      const { ours, native, turnOn } = twins(text, CONTENT, 'open', '<a></a>');
      const plain = looksOf(native, ['order']);
      expect(looksOf(ours, ['order'])).to.eql(plain);
      turnOn();
      expect(looksOf(ours, ['order']))
        .to.eql(looksOf(native, ['order']))
        .and.not.eql(plain);
      ours.state = 0;
      expect(looksOf(ours, ['order'])).to.eql(plain);
    });
  }

  it('gives declarations at the top level to the host', () => {
    const element = dressed(
      sheet('order: 1; p { order: 2 } @media all { flex-grow: 3 } z-index: 4'),
    );
    expect([order(element), inner(element), css(element, 'flex-grow')]).to.eql([1, 2, '3']);
  });

  it('takes a css result, a stylesheet and an array, in which nothing runs over', () => {
    const native = new CSSStyleSheet();
    native.replaceSync('p { order: 2 }');
    const inputs = [litCss`p { order: ${2} }`, native, ['p { order: 1; /* ', [native, false]]];
    expect(inputs.map(sheet).map((each) => inner(dressed(each)))).to.eql([2, 2, 2]);
  });

  it('keeps the order between sheets, whatever their selectors', () => {
    expect(
      inner(dressed(sheet(':host([open]) .a .l { order: 1 }'), sheet('p { order: 2 }'))),
    ).to.equal(2);
  });

  it('defines keyframes in every state, with or without custom states', () => {
    const content = '<p style="animation: grow 1000s paused"></p>';
    const look = sheet('@keyframes grow { from, to { order: 7 } } p { flex-grow: 1 }');
    const element = create(shadowClass(content).prepare('selected', look));
    const div = mount('<div></div>');
    div.root = Object.assign(div.attachShadow({ mode: 'open' }), { innerHTML: content });
    decoratorOf(div).prepare('selected', look);
    for (const { root } of [element, div]) {
      expect([order(root.firstChild), css(root.firstChild, 'flex-grow')]).to.eql([7, '0']);
    }
  });

  it('warns of @import', () => {
    const warned = warnings();
    expect(inner(dressed(sheet('@import "a.css"; p { order: 1 }')))).to.equal(1);
    expect(warned.join()).to.include('@import');
  });
});

describe('sheet, given an object,', () => {
  const ON = { order: 1 };
  for (const rules of [
    { '@layer base': { p: ON } },
    { ':where(:host([open])) .l': ON },
    { ':host([open])': { '.l': ON } },
    { p: { order: [1, 'nope'] } },
    { p: { order: litCss`1` } },
    { p: { ...ON, zIndex: false, top: null }, '.l': false, '.a p': undefined },
    { '& p': { order: 2 }, p: ON },
    { '@keyframes k': { 'from, to': ON }, p: { animation: 'k 1000s paused' } },
    { '@starting-style': { p: { order: 2 } }, p: ON },
  ]) {
    it(`takes ${JSON.stringify(rules)}`, () => {
      const element = dressed(sheet(rules));
      expect(inner(element)).to.equal(1);
      element.state = 0;
      expect(inner(element)).to.equal(0);
    });
  }

  it('takes a selector that only some engines know, and warns in the others', () => {
    const warned = warnings();
    const known = { ':host-context(body) p': ON, 'dialog:open': ON, '::picker(select)': ON };
    const element = dressed(sheet({ ...known, flexGrow: 2 }), sheet({ '&:has(img)': ON }));
    const unknown = Object.keys(known).filter((key) => !CSS.supports(`selector(${key})`));
    expect(warned.filter((message) => !message.includes(':has'))).to.have.length(unknown.length);
    expect([inner(element), css(element, 'flex-grow')]).to.eql([
      +CSS.supports('selector(:host-context(a))'),
      '2',
    ]);
  });

  it('keeps each fallback one value', () => {
    const warned = warnings();
    const element = dressed(sheet({ order: [1, '2; flex-grow: 9', '3 } p { order: 9'] }));
    expect([order(element), css(element, 'flex-grow'), inner(element), warned.length]).to.eql([
      1,
      '0',
      0,
      2,
    ]);
  });
});

describe('sheet, in both forms,', () => {
  it('takes a quoted data URL of a megabyte', () => {
    const url = `url("data:image/gif;base64,${'A'.repeat(2 ** 20)}")`;
    for (const input of [{ listStyleImage: url }, `list-style-image: ${url}`]) {
      expect(css(dressed(sheet(input)), 'list-style-image').length).to.equal(url.length);
    }
  });

  it('takes 100 levels, and names the limit past them', () => {
    const text = (depth) => `${'@media all {'.repeat(depth - 1)} p { order: 1`;
    const object = (depth) =>
      depth > 1 ? { '@media all': object(depth - 1) } : { p: { order: 1 } };
    for (const nested of [text, object]) {
      expect(inner(dressed(sheet(nested(100))))).to.equal(1);
      expect(() => sheet(nested(101))).to.throw(RangeError, '100');
    }
    expect(() => sheet('a{'.repeat(100_000))).to.throw(RangeError, '100');
  });
});
