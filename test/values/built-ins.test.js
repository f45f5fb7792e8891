import { expect } from '@open-wc/testing';
import { attrs, classes, compose, listen, props, sheet, style, within } from 'decorable';
import { attributesOf, create, mount, plainClass } from '../helpers.js';

const BUILT_INS = {
  style: [() => style({ order: 1 }), (el) => el.style.order === '1'],
  classes: [() => classes(' a\nb '), (el) => el.className === 'a b'],
  attrs: [() => attrs({ lang: 'fr' }), (el) => el.lang === 'fr'],
  props: [() => props({ title: 'hi' }), (el) => el.title === 'hi'],
  listen: [
    () => listen('ping', (event) => event.preventDefault()),
    (el) => !el.dispatchEvent(new Event('ping', { cancelable: true })),
  ],
  within: [() => within('b', attrs({ lang: 'fr' })), (el) => el.querySelector('b').lang === 'fr'],
};

for (const [name, [make, shows]] of Object.entries(BUILT_INS)) {
  describe(`${name}, like every built-in,`, () => {
    let element, html;
    beforeEach(() => {
      element = create(plainClass(), '', '<p><b></b></p>');
      html = element.outerHTML;
    });

    const uses = {
      'in prepare': [(decoration) => decoration, (el) => el],
      'inside compose': [(decoration) => compose(decoration), (el) => el],
      'inside within': [(decoration) => within('p', decoration), (el) => el.firstChild],
    };
    for (const [use, [wrap, pick]] of Object.entries(uses)) {
      it(`works ${use}, and leaves no trace`, () => {
        element.decorator.prepare('selected', wrap(make()));
        element.state = 'selected';
        expect(shows(pick(element))).to.equal(true);
        element.state = 0;
        expect([shows(pick(element)), element.outerHTML]).to.eql([false, html]);
      });
    }

    it('works called directly, and undone in any order', () => {
      const decoration = make();
      const undos = [decoration(element), decoration(element)];
      undos[0]();
      undos[0]();
      expect(shows(element)).to.equal(true);
      undos[1]();
      expect([shows(element), element.outerHTML]).to.eql([false, html]);
    });

    it('stays when applied, whatever a state does with the same value', () => {
      element.decorator.prepare('selected', make()).state = 'selected';
      element.decorator.apply(make());
      for (const state of ['', 'selected', '']) {
        element.state = state;
        expect(shows(element)).to.equal(true);
      }
    });

    it('lets a clone leave the state cleanly', () => {
      element.constructor.prepare('selected', make());
      element.state = 'selected';
      for (const copy of [mount(element.cloneNode(true)), mount(element.outerHTML)]) {
        expect(shows(copy)).to.equal(true);
        copy.state = 0;
        expect([shows(copy), copy.outerHTML]).to.eql([false, html]);
      }
    });
  });
}

describe('a built-in with the wrong kind of argument', () => {
  for (const [name, builtIn] of Object.entries({ style, sheet, attrs, props, classes })) {
    it(`${name} shows how it is called`, () => {
      const takesText = name === 'classes' || name === 'sheet';
      for (const bad of [...(takesText ? [5, () => {}] : ['color: red', ['a']]), undefined]) {
        expect(() => builtIn(bad)).to.throw(TypeError, `use ${name}(`);
      }
    });
  }
});

describe('values', () => {
  let element;
  beforeEach(
    () => (element = create(plainClass(), 'class="own" lang="en" title="own" style="order: 5;"')),
  );
  const look = compose(
    style({ order: 1 }),
    classes('own on'),
    attrs({ lang: 'fr' }),
    props({ title: 'on' }),
  );

  it('go back to what the author wrote', () => {
    const before = attributesOf(element);
    element.decorator.prepare('selected', look).state = 'selected';
    element.state = 0;
    expect(attributesOf(element)).to.eql(before);
  });

  it('written by someone else survive other transitions and the undo', () => {
    element.decorator.prepare('selected', look).prepare({}, () => () => {}).state = 'selected';
    Object.assign(element, { lang: 'de', title: 'theirs', className: 'theirs' }).style.order = 7;
    for (const state of ['favorite selected', 'favorite']) {
      element.state = state;
      expect(attributesOf(element)).to.eql({
        class: 'theirs',
        lang: 'de',
        title: 'theirs',
        style: 'order: 7;',
        state,
      });
    }
  });

  it('written by someone else are what a later state returns to', () => {
    element.decorator
      .prepare('selected', attrs({ lang: 'fr' }))
      .prepare('favorite', attrs({ lang: 'it' }));
    element.state = 'selected';
    element.lang = 'de';
    element.stateList.add('favorite');
    expect(element.lang).to.equal('it');
    element.state = 0;
    expect(element.lang).to.equal('de');
  });

  it('are written only when they change', () => {
    element.decorator.prepare('selected', look).prepare('disabled', look).state = 'selected';
    const observer = new MutationObserver(() => {});
    observer.observe(element, { attributes: true });
    element.state = 'selected favorite';
    element.state = 'disabled';
    expect(observer.takeRecords().map(({ attributeName }) => attributeName)).to.eql([
      'state',
      'state',
    ]);
  });
});
