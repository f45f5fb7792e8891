import { expect } from '@open-wc/testing';
import { Decorable, decoratorOf } from 'decorable';
import { create, define, mount, newTag, plainClass } from '../../helpers.js';

describe('stateList', () => {
  let element, list, transitions;
  beforeEach(() => {
    element = create(plainClass());
    list = element.stateList;
    transitions = 0;
    element.addEventListener('statechange', () => transitions++);
  });

  it('adds and removes several flags in one transition', () => {
    list.add('selected', 'disabled', 2);
    expect([element.state, transitions]).to.eql([7, 1]);
    list.remove('selected', ['favorite']);
    expect([element.state, transitions]).to.eql([1, 2]);
  });

  it('toggles, with and without force', () => {
    const results = [undefined, true, undefined, false].map((force) =>
      list.toggle('selected', force),
    );
    expect(results).to.eql([true, true, false, false]);
    expect(transitions).to.equal(2);
  });

  it('replaces a flag only if it is on', () => {
    expect(list.replace('selected', 'favorite')).to.equal(false);
    list.add('selected');
    expect(list.replace('selected', 'favorite')).to.equal(true);
    expect([list.value, transitions]).to.eql(['favorite', 2]);
  });

  it('is live, and lists names in bit order', () => {
    expect(list.contains('normal')).to.equal(true);
    list.value = 'selected disabled';
    expect([[...list], list.length, `${list}`]).to.eql([
      ['disabled', 'selected'],
      2,
      'disabled selected',
    ]);
    expect(['selected', 'favorite', 'normal'].map((name) => list.contains(name))).to.eql([
      true,
      false,
      false,
    ]);
    expect(element.stateList).to.equal(list);
    expect(element.decorator.stateList).to.equal(list);
  });

  it('throws on an unknown name, and changes nothing', () => {
    expect(() => list.add('selected', 'bogus')).to.throw(TypeError, 'bogus');
    expect(() => list.remove('bogus')).to.throw(TypeError, 'bogus');
    expect(() => list.toggle('bogus', true)).to.throw(TypeError, 'bogus');
    expect(() => list.replace('selected', 'bogus')).to.throw(TypeError, 'bogus');
    expect(() => list.contains('bogus')).to.throw(TypeError, 'bogus');
    expect([element.state, transitions]).to.eql([0, 0]);
  });
});

it('a stateList from before an upgrade follows the element after it', () => {
  const tag = newTag();
  const element = mount(`<${tag}></${tag}>`);
  const list = decoratorOf(element).stateList;
  list.add('selected');
  define(class extends Decorable(HTMLElement, { states: ['open', 'selected'] }) {}, tag);
  list.add('open');
  expect(element.getAttribute('state')).to.equal('open selected');
  element.state = 'open';
  expect([...list]).to.eql(['open']);
});

it("a decorator's stateList can be assigned, as classList can", () => {
  const decorator = decoratorOf({});
  decorator.stateList = 'selected favorite';
  expect([...decorator.stateList]).to.eql(['favorite', 'selected']);
});
