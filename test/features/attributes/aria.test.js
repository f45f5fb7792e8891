import { expect } from '@open-wc/testing';
import { aria } from 'decorable';
import { attributesOf, controlClass, create, mount, plainClass, warnings } from '../../helpers.js';

describe('aria', () => {
  const semantics = aria({ role: 'slider', valueNow: 3, busy: false });

  it("goes through the internals, follows the cascade, and gives back the author's", () => {
    const element = create(
      controlClass()
        .prepare('favorite', semantics)
        .prepare('selected', aria({ valueNow: 4 })),
    );
    element.internals.role = 'note';
    const view = (state) => (
      (element.state = state),
      [element.internals.role, element.internals.ariaValueNow, element.internals.ariaBusy]
    );
    expect([6, 2, 0].map(view)).to.eql([
      ['slider', '4', 'false'],
      ['slider', '3', 'false'],
      ['note', null, null],
    ]);
    expect(attributesOf(element)).to.eql({});
  });

  it('sets attributes where there are no internals', () => {
    const p = mount('<p></p>');
    semantics(p);
    expect(attributesOf(p)).to.eql({ role: 'slider', 'aria-valuenow': '3', 'aria-busy': 'false' });
  });

  it('names a key that is spelled as an attribute, and warns of one that is unknown', () => {
    const warned = warnings();
    expect(() => aria({ 'aria-busy': true })).to.throw(TypeError, '"aria-busy"');
    aria({ chekced: true })(create(plainClass()));
    expect(warned.join()).to.include('"chekced"');
  });
});

describe('aria, given elements and no internals,', () => {
  for (const [key, attribute] of Object.entries({
    labelledByElements: 'aria-labelledby',
    activeDescendantElement: 'aria-activedescendant',
  })) {
    it(`gives back the IDs of ${attribute}, or its absence`, () => {
      for (const markup of [`${attribute}="a missing"`, '']) {
        const div = mount(`<div ${markup}><b id="a"></b><b></b></div>`);
        const before = div.outerHTML;
        const undo = aria({ [key]: key.endsWith('s') ? [div.lastChild] : div.lastChild })(div);
        const shown = [div[`aria${key[0].toUpperCase()}${key.slice(1)}`]].flat();
        undo();
        expect([shown[0] === div.lastChild, div.outerHTML]).to.eql([true, before]);
      }
    });
  }
});
