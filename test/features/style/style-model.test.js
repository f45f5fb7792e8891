import { expect } from '@open-wc/testing';
import { style } from 'decorable';
import fc from 'fast-check';
import { attributesOf, create, css, mount, plainClass } from '../../helpers.js';

const LAYERS = 'linear-gradient(red,blue) center/10px 10px no-repeat, gold';
const DECLARATIONS = [
  'padding:var(--one)',
  'padding:var(--two)',
  'padding:3px 4px',
  'padding-left:5px',
  'padding-top:var(--n)',
  'padding-inline:6px',
  'padding-inline-start:var(--n)',
  'padding-block:var(--two)',
  'border:var(--line)',
  'border:1px dotted blue',
  'border-left:var(--n) solid',
  'border-color:var(--c)',
  'border-width:var(--one)',
  'border-top-color:green',
  'border-inline-start:2px dashed red',
  `background:${LAYERS}`,
  'background:var(--c)',
  'background-size:20px',
  'background-color:blue',
  'font:var(--font)',
  'font:italic 9px/2 serif',
  'line-height:3',
  'width:30px',
  'inline-size:40px',
  'all:unset',
  '--n:8px',
  'order:nope',
];
const SEEN = (
  'padding-top padding-left padding-right border-top-color border-top-width border-left-width border-left-style ' +
  'border-left-color background-size background-position background-repeat background-color font-size font-style line-height width --n'
).split(' ');
const VARIABLES =
  '--one:1px 2px;--two:7px;--n:9px;--c:red;--line:4px solid gold;--font:bold 11px/1 serif';
const FLAGS = ['a', 'b', 'c', 'd'];

const pair = (declaration) => declaration.split(/:(.*)/, 2);
const declarations = (maxLength) =>
  fc.uniqueArray(fc.constantFrom(...DECLARATIONS), {
    maxLength,
    selector: (each) => pair(each)[0],
  });

function play(authored, looks, toggles) {
  const Class = plainClass({ states: FLAGS });
  FLAGS.forEach((flag, index) =>
    Class.prepare(flag, style(Object.fromEntries(looks[index].map(pair)))),
  );
  const element = create(Class, authored.length ? `style="${authored.join(';')}"` : '');
  const reference = element.parentNode.appendChild(document.createElement('span'));
  element.parentNode.style.cssText = `display:none;${VARIABLES}`;
  const began = attributesOf(element);
  const look = (target) => SEEN.map((name) => `${name}:${css(target, name)}`).join(' ');

  for (const flag of toggles) {
    element.stateList.toggle(flag);
    const active = FLAGS.flatMap((each, index) =>
      element.stateList.contains(each) ? looks[index] : [],
    );
    reference.setAttribute('style', [...authored, ...active].join(';'));
    expect(look(element)).to.equal(look(reference));
  }
  element.state = 0;
  expect(attributesOf(element)).to.eql(began);
  element.parentNode.remove();
}

describe('style, against a fresh element', () => {
  it("computes what the author's text and then the active declarations compute", () => {
    const looks = fc.array(declarations(2), { minLength: 4, maxLength: 4 });
    const toggles = fc.array(fc.constantFrom(...FLAGS), { maxLength: 12, size: 'max' });
    fc.assert(fc.property(declarations(3), looks, toggles, play), {
      seed: 20261221,
      numRuns: 500,
      includeErrorInReport: true,
    });
  });

  it('writes and restores a custom property that is only a space', () => {
    const div = mount('<div style="--off: ; order: var(--on) 1; z-index: var(--off) 2"></div>');
    const undo = style({ '--on': ' ', '--off': 'initial' })(div);
    expect([css(div, 'order'), css(div, 'z-index')]).to.eql(['1', 'auto']);
    undo();
    expect([css(div, 'order'), css(div, 'z-index')]).to.eql(['0', '2']);
  });

  it('keeps a shorthand that someone else writes meanwhile', () => {
    const Class = plainClass()
      .prepare('selected', style({ padding: 'var(--a, 1px)' }))
      .prepare('favorite', style({ paddingLeft: '2px' }));
    const element = create(Class, 'state="selected"');
    element.style.padding = 'var(--b, 3px)';
    const look = (state) => (
      (element.state = state),
      css(element, 'padding-top') + css(element, 'padding-left')
    );
    expect(['selected favorite', 'selected', ''].map(look)).to.eql(['3px2px', '3px3px', '3px3px']);
  });
});
