import { expect } from '@open-wc/testing';
import { Decorable, attribute, flags, within } from 'decorable';
import {
  create,
  define,
  errors,
  mount,
  newTag,
  plainClass,
  shadowClass,
  tick,
} from '../../helpers.js';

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
