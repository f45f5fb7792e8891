import { expect } from '@open-wc/testing';
import {
  attrs,
  classes,
  compose,
  decoratorOf,
  listen,
  props,
  sheet,
  style,
  within,
} from 'decorable';
import { attributesOf, create, errors, mount, plainClass } from '../helpers.js';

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

describe('props', () => {
  it('does not call a setter again while its value holds', () => {
    const calls = [];
    const target = {
      get size() {
        return `${calls.at(-1) ?? 0}`;
      },
      set size(value) {
        calls.push(value);
      },
    };
    const decorator = decoratorOf(target).prepare('selected', () => {}, props({ size: 1 }));
    for (const state of ['selected', 'selected favorite', 'selected', '']) decorator.state = state;
    expect(calls).to.eql([1, '0']);
  });

  it('leaves no attribute behind a reflected property', () => {
    const html = '<input type="checkbox">';
    const input = mount(html);
    props({
      title: 't',
      tabIndex: 3,
      className: 'c',
      ariaLabel: 'l',
      maxLength: 4,
      disabled: true,
    })(input)();
    expect(input.outerHTML).to.equal(html);
  });

  it('restores the text of a reflected attribute', () => {
    const link = mount('<a href="./here"></a>');
    props({ href: './there' })(link)();
    expect(link.getAttribute('href')).to.equal('./here');
  });

  it('restores what a user typed, and deletes what it added', () => {
    const input = Object.assign(mount('<input>'), { value: 'typed' });
    props({ value: 'other', extra: 1 })(input)();
    expect([input.value, 'extra' in input]).to.eql(['typed', false]);
  });

  it('reports a setter that throws, and sets the rest', () => {
    const reported = errors();
    const element = create(plainClass().prepare('selected', props({ tagName: 'a', title: 't' })));
    element.state = 'selected';
    expect([reported.length, element.title]).to.eql([1, 't']);
    element.state = 0;
    expect([reported.length, attributesOf(element)]).to.eql([1, {}]);
  });
});

describe('listen', () => {
  it('passes its options, and is not added again by other transitions', () => {
    let clicks = 0;
    const element = create(
      plainClass().prepare(
        'selected',
        listen('click', () => clicks++, { once: true }),
      ),
    );
    for (const state of ['selected', 'selected favorite']) {
      element.state = state;
      element.click();
    }
    expect(clicks).to.equal(1);
  });

  it('stops while the element is disconnected', () => {
    let clicks = 0;
    const element = create(
      plainClass().prepare(
        {},
        listen('click', () => clicks++),
      ),
    );
    element.remove();
    element.click();
    mount(element).click();
    expect(clicks).to.equal(1);
  });

  it('refuses a handler that is no function', () => {
    expect(() => listen('click')).to.throw(TypeError, '"click"');
  });
});
