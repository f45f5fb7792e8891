import { expect } from '@open-wc/testing';
import { style } from 'decorable';
import { RED, attributesOf, create, css, mount, permutations, plainClass } from '../../helpers.js';

/** Enters and leaves flags in every order, against what the browser makes of the same cascade. */
function expectEveryOrder(own, declarations, properties) {
  const flags = Object.keys(declarations);
  const Class = plainClass({ states: flags });
  for (const flag of flags) {
    Class.prepare(flag, style(Object.fromEntries([declarations[flag].split(':')])));
  }
  const variables = 'display:block;--a:1px 2px;--b:7px;--c:red;--d:blue;';
  const element = create(Class, `style="${variables}${own}"`);
  const reference = mount('<div></div>');
  const look = (target) => properties.map((property) => css(target, property));

  for (const enter of permutations(flags)) {
    for (const leave of permutations(flags)) {
      for (const flag of [...enter, ...leave]) {
        element.stateList.toggle(flag);
        const cascade = [own, ...[...element.stateList].map((on) => declarations[on])];
        reference.style.cssText = variables + cascade.join(';');
        expect(look(element), `${enter} / ${leave} at ${flag}`).to.eql(look(reference));
      }
      expect([...element.style].sort()).to.eql([...reference.style].sort());
    }
  }
}

describe('style', () => {
  const MARGINS = ['margin-top', 'margin-left', 'margin-bottom'];

  it('takes camelCase, dashed, prefixed and custom names, and skips null', () => {
    const div = mount('<div style="top: 1px"></div>');
    style({
      zIndex: 2,
      'flex-grow': 3,
      '--mySize': 2,
      webkitLineClamp: 4,
      cssFloat: 'left',
      top: null,
    })(div);
    const values = ['z-index', 'flex-grow', '--mySize', '-webkit-line-clamp', 'float', 'top'];
    expect(values.map((name) => div.style.getPropertyValue(name))).to.eql([
      '2',
      '3',
      '2',
      '4',
      'left',
      '1px',
    ]);
  });

  it('sets and restores !important', () => {
    const div = mount('<div style="order: 1 !important; top: 1px"></div>');
    const undo = style({ order: 2, top: '2px !important' })(div);
    expect([div.style.order, div.style.getPropertyPriority('top')]).to.eql(['2', 'important']);
    undo();
    expect(['order', 'top'].map((name) => div.style.getPropertyPriority(name))).to.eql([
      'important',
      '',
    ]);
  });

  it('ignores an invalid value, and starts no other declaration', () => {
    const div = mount('<div style="color: red"></div>');
    style({ color: 'blue; order: 9', '--x': '1; order: 9' })(div);
    expect([css(div, 'color'), css(div, 'order')]).to.eql([RED, '0']);
  });

  it('names a bad property or a nested block at once', () => {
    expect(() => style({ 'a:b': 1 })).to.throw(TypeError, '"a:b"');
    expect(() => style({ span: { color: 'red' } })).to.throw(TypeError, '"span"');
  });

  it('overlaps a shorthand and a longhand, over the inline style of the author', () => {
    expectEveryOrder('margin-top:3px', { x: 'margin:10px', y: 'margin-top:20px' }, MARGINS);
    expectEveryOrder('margin-top:3px', { x: 'margin-top:20px', y: 'margin:10px' }, MARGINS);
  });

  it('does so when the shorthand holds var()', () => {
    expectEveryOrder(
      'margin-top:3px',
      { x: 'margin:var(--a)', y: 'margin-top:20px', z: 'margin:var(--b)' },
      MARGINS,
    );
    expectEveryOrder(
      'margin:var(--a)',
      { x: 'margin-top:20px', y: 'margin-left:5px', z: 'margin:0' },
      MARGINS,
    );
    expectEveryOrder(
      'border-top-width:9px',
      { x: 'border:2px solid var(--c)', y: 'border-color:var(--d)', z: 'border-left-color:green' },
      ['border-top-width', 'border-top-color', 'border-left-color', 'border-left-style'],
    );
  });

  it('leaves no trace of the common shorthands', () => {
    const div = mount('<div></div>');
    for (const value of ['gold', 'var(--c)']) {
      style({ background: value, border: `1px solid ${value}`, outline: value, font: '1px serif' })(
        div,
      )();
      expect(attributesOf(div)).to.eql({});
    }
  });

  it('lets a clone leave a shorthand, with or without var()', () => {
    const Class = plainClass().prepare(
      'selected',
      style({ background: 'gold', padding: 'var(--p)' }),
    );
    const copy = mount(create(Class, 'state="selected"').outerHTML);
    copy.state = 0;
    expect(attributesOf(copy)).to.eql({});
  });
});
