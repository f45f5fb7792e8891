import { expect } from '@open-wc/testing';
import { attrs, classes, enforce, style } from 'decorable';
import { create, mount, plainClass, tick, warnings } from '../../helpers.js';

describe('enforce', () => {
  const look = enforce(attrs({ lang: 'fr' }), classes('on'), style({ order: 1 }));

  it('puts values back, and then restores what the other code wrote', async () => {
    const element = create(plainClass().prepare('selected', look), 'state="selected" lang="en"');
    element.remove();
    Object.assign(element, { lang: 'de', className: 'theirs', style: 'order: 7; top: 0' });
    await null;
    expect([element.lang, element.className, element.style.order]).to.eql(['fr', 'theirs on', '1']);
    element.state = 0;
    expect([element.lang, element.className, element.style.order, element.style.top]).to.eql([
      'de',
      'theirs',
      '7',
      '0px',
    ]);
  });

  it('watches an attribute whose name has capitals or a prefix', async () => {
    const svg = mount('<svg></svg>');
    enforce(attrs({ viewBox: '0 0 1 1', 'xml:lang': 'fr' }))(svg);
    const seen = [];
    for (const name of ['viewBox', 'xml:lang']) {
      svg.removeAttribute(name);
      await tick();
      seen.push(svg.getAttribute(name));
    }
    expect(seen).to.eql(['0 0 1 1', 'fr']);
  });

  it('ends a fight with a warning', async () => {
    const warned = warnings();
    const p = mount('<p></p>');
    new MutationObserver(() => p.removeAttribute('lang')).observe(p, { attributes: true });
    look(p);
    for (let turn = 0; turn < 4; turn++) await tick();
    expect(warned).to.have.length(1);
  });
});
