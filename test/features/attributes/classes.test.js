import { expect } from '@open-wc/testing';
import { classes, compose, decoratorOf } from 'decorable';
import { mount } from '../../helpers.js';

describe('lists', () => {
  it('of class names are taken as clsx takes them', () => {
    const names = [['a b', false, { c: 1, d: 0 }, ['e', null]], { 'f g': true }].map(classes);
    const p = mount('<p></p>');
    decoratorOf(p).apply(false, compose(null, ...names));
    expect(p.className).to.equal('a b c e f g');
  });
});
