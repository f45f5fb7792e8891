import { expect } from '@open-wc/testing';
import { attrs, effect, style } from 'decorable';
import { decorate } from 'decorable/lit';
import { html, nothing, render } from 'lit';
import { attributesOf, logged, mount } from './helpers.js';

describe('decorate', () => {
  let log, container;
  beforeEach(() => {
    log = [];
    container = mount('<div></div>');
  });
  const show = (...decorations) => render(html`<p ${decorate(...decorations)}>text</p>`, container);

  it('undoes an argument that changes, and keeps one that does not', () => {
    const [same, before, after] = ['same', 'before', 'after'].map((name) => logged(log, name));
    show(same, before);
    show(same, before);
    show(same, after);
    show();
    expect(log.join(' ')).to.equal('+same +before -before +after -after -same');
  });

  it('writes only what changes, so that focus stays', () => {
    show(attrs({ tabindex: 0 }), style({ order: 1 }));
    const p = container.querySelector('p');
    p.focus();
    show(attrs({ tabindex: 0 }), style({ top: 0 }));
    expect([document.activeElement === p, p.style.cssText]).to.eql([true, 'top: 0px;']);
  });

  it('is undone when its part is removed', () => {
    show(style({ order: 1 }), logged(log, 1));
    const p = container.querySelector('p');
    render(nothing, container);
    expect([attributesOf(p), log]).to.eql([{}, ['+1', '-1']]);
  });

  it('is undone while disconnected, and comes back with its latest arguments', () => {
    const part = show(effect(logged(log, 1)));
    part.setConnected(false);
    show(effect(logged(log, 2)));
    expect(log).to.eql(['+1', '-1']);
    part.setConnected(true);
    expect(log).to.eql(['+1', '-1', '+2']);
  });

  it('says where it belongs', () => {
    expect(() => render(html`<p>${decorate()}</p>`, container)).to.throw(TypeError, 'opening tag');
  });
});
