import { expect } from '@open-wc/testing';
import { attrs, classes } from 'decorable';
import { attributesOf, create, mount, plainClass } from '../../helpers.js';

describe('attrs', () => {
  it('writes booleans as presence, and for aria-* as text', () => {
    const div = mount('<div title="t" hidden></div>');
    const undo = attrs({
      inert: true,
      hidden: false,
      title: null,
      tabindex: -1,
      'aria-busy': true,
      'aria-hidden': false,
    })(div);
    expect(attributesOf(div)).to.eql({
      inert: '',
      tabindex: '-1',
      'aria-busy': 'true',
      'aria-hidden': 'false',
    });
    undo();
    expect(attributesOf(div)).to.eql({ title: 't', hidden: '' });
  });

  it('keeps focus while another flag toggles', () => {
    const Class = plainClass()
      .prepare('selected', attrs({ tabindex: 0 }))
      .prepare('favorite', classes('a'));
    const element = create(Class, 'state="selected"', 'text');
    element.focus();
    element.stateList.toggle('favorite');
    element.stateList.toggle('favorite');
    expect(document.activeElement === element).to.equal(true);
  });

  it('names a bad attribute at once', () => {
    for (const name of ['a b', '', '1a', 'a=b', 'a>']) {
      expect(() => attrs({ lang: 'fr', [name]: 1 })).to.throw(TypeError, `"${name}"`);
    }
  });
});
