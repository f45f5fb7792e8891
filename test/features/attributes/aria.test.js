import { expect } from '@open-wc/testing';
import {
  Decorable,
  aria,
  attribute,
  attrs,
  classes,
  compose,
  decoratorOf,
  enforce,
  flags,
  formValue,
  listen,
  style,
  validity,
  within,
} from 'decorable';
import {
  attributesOf,
  create,
  define,
  errors,
  mount,
  newTag,
  plainClass,
  shadowClass,
  tick,
  warnings,
} from '../../helpers.js';

const controlClass = () =>
  define(
    class extends Decorable(HTMLElement) {
      static formAssociated = true;
      internals = this.attachInternals();
    },
  );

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

describe('formValue and validity', () => {
  it("give back what the element's own code had set", () => {
    const Class = controlClass().prepare(
      'selected',
      formValue('on'),
      validity({ customError: true }, 'Ours'),
    );
    const form = mount(`<form><${Class.tag} name="n"></${Class.tag}></form>`);
    const element = form.firstChild;
    element.internals.setFormValue('off');
    element.internals.setValidity({ badInput: true }, 'Theirs');
    const view = (state) => (
      (element.state = state),
      [new FormData(form).get('n'), element.internals.validationMessage]
    );
    expect([4, 0].map(view)).to.eql([
      ['on', 'Ours'],
      ['off', 'Theirs'],
    ]);
  });

  it('name the fix', () => {
    expect(() => formValue('on')(create(plainClass()))).to.throw(TypeError, 'formAssociated');
    expect(() => validity({ valueMissing: true })).to.throw(TypeError, 'A message');
  });
});

describe('flags', () => {
  it('drive slotted children now and later, in one transition, also those defined later', async () => {
    const tag = newTag();
    const List = shadowClass('<slot><b></b></slot>').prepare(
      'disabled',
      within(`::slotted(${tag})`, flags('disabled', 'favorite')),
    );
    const list = create(
      List,
      'state="disabled"',
      `<${tag} state="selected"></${tag}><p><${tag}></${tag}></p>`,
    );
    define(class extends Decorable(HTMLElement) {}, tag);
    let events = 0;
    const late = list.appendChild(document.createElement(tag));
    late.addEventListener('statechange', () => events++);
    await tick();
    const states = () => [...list.querySelectorAll(tag)].map((each) => each.state);
    expect([states(), events, list.firstChild.getAttribute('state')]).to.eql([
      [7, 0, 3],
      1,
      'selected',
    ]);
    late.slot = 'nowhere';
    await tick();
    expect(states()).to.eql([7, 0, 0]);
    list.state = 0;
    expect(states()).to.eql([4, 0, 0]);
  });

  it('follow the cascade within a variant', () => {
    const { tag } = plainClass({ sources: { size: attribute(['m', 's', 'l']) } });
    const Parent = plainClass()
      .prepare('favorite', within(tag, flags('size-l')))
      .prepare('selected', within(tag, flags('size-s')));
    const parent = create(Parent, '', `<${tag}></${tag}>`);
    expect(
      [4, 6, 2, 0]
        .map((state) => ((parent.state = state), parent.firstChild.stateList.value))
        .join(),
    ).to.equal('size-s,size-s,size-l,size-m');
  });

  it('name what is unknown', () => {
    expect(() => plainClass().prepare({}, flags('nope'))).to.throw(TypeError, '"nope"');
    expect(() => flags('nope')(create(plainClass()))).to.throw(TypeError, '"nope"');
    expect(() => flags('a')(mount('<p></p>'))).to.throw(TypeError, 'decoratorOf');
    const reported = errors();
    const child = create({ tag: newTag() });
    flags('nope')(child);
    define(class extends Decorable(HTMLElement) {}, child.localName);
    expect(reported.join()).to.include('"nope"');
  });
});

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

  it('ends a fight with a warning', async () => {
    const warned = warnings();
    const p = mount('<p></p>');
    new MutationObserver(() => p.removeAttribute('lang')).observe(p, { attributes: true });
    look(p);
    for (let turn = 0; turn < 4; turn++) await tick();
    expect(warned).to.have.length(1);
  });

  it('refuses what it cannot watch', () => {
    expect(() => enforce(listen('click', () => {}))).to.throw(TypeError, 'attrs()');
  });
});

describe('lists', () => {
  it('of class names are taken as clsx takes them', () => {
    const names = [['a b', false, { c: 1, d: 0 }, ['e', null]], { 'f g': true }].map(classes);
    const p = mount('<p></p>');
    decoratorOf(p).apply(false, compose(null, ...names));
    expect(p.className).to.equal('a b c e f g');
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
