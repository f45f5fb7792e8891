import { expect } from '@open-wc/testing';
import { create, mount, plainClass, warnings } from '../../helpers.js';

describe('the state attribute', () => {
  const spellings = [
    'Selected, FAVORITE',
    'favorite\r\nselected',
    '\tselected\tfavorite ',
    'favorite\u00a0selected',
    'selected favorite selected',
    'favorite|selected',
    '6',
  ];
  for (const text of spellings) {
    it(`reads ${JSON.stringify(text)}, and leaves it as written`, () => {
      const element = new (plainClass())();
      element.setAttribute('state', text);
      mount(element).state = 6;
      expect([element.state, element.getAttribute('state')]).to.eql([6, text]);
    });
  }

  it('is rewritten by script as names in bit order, then unknown tokens', () => {
    const warned = warnings();
    const element = create(plainClass(), 'state="constructor SELECTED __proto__"');
    expect([element.state, warned.length]).to.eql([4, 2]);
    element.stateList.add('disabled');
    expect(element.getAttribute('state')).to.equal('disabled selected constructor __proto__');
    element.state = 0;
    expect(element.getAttribute('state')).to.equal('constructor __proto__');
  });

  it('is removed when script sets no flag', () => {
    const element = create(plainClass(), 'state="selected"');
    element.state = '';
    expect(element.hasAttribute('state')).to.equal(false);
  });

  it('warns of a bad number or a megabyte of text, and leaves the state alone', () => {
    const warned = warnings();
    const element = create(plainClass(), 'state="selected"');
    for (const text of ['8', '-1', '1.5', 'favorite '.repeat(120_000)]) {
      element.setAttribute('state', text);
      expect([element.state, element.getAttribute('state') === text]).to.eql([4, true]);
    }
    expect(warned).to.have.length(4);
    expect(warned[3]).to.match(/^Plain: State text is over 4096 characters.{0,40}$/);
  });

  it('warns once for each class and name, and only so often', () => {
    const warned = warnings();
    const Class = plainClass();
    const [element] = [Class, Class, plainClass()].map((each) => create(each, 'state="bogus"'));
    expect(warned).to.have.length(2);
    for (let index = 0; index < 100_000; index++) element.setAttribute('state', `n${index}`);
    expect(warned).to.have.length(21);
  });

  it('has the last word before connection, even with the same text', () => {
    const element = new (plainClass())();
    element.setAttribute('state', 'Selected');
    element.state = 'favorite';
    element.setAttribute('state', 'Selected');
    expect([mount(element).state, element.getAttribute('state')]).to.eql([4, 'Selected']);
  });

  describe('with an initial state', () => {
    const Class = plainClass({ initial: 'favorite' });

    it('is not gained by connecting', () => {
      const element = create(Class);
      expect([element.state, element.matches(':state(favorite):not([state])')]).to.eql([2, true]);
    });

    it('is empty for no flag, and absent for the initial state', () => {
      const element = create(Class);
      element.state = 0;
      expect([element.getAttribute('state'), mount(element.outerHTML).state]).to.eql(['', 0]);
      element.removeAttribute('state');
      expect(element.state).to.equal(2);
    });

    it('is where null, undefined and false lead', () => {
      for (const input of [null, undefined, false]) {
        const element = create(Class, 'state="selected"');
        element.state = input;
        expect([element.state, element.getAttribute('state')]).to.eql([2, 'favorite']);
      }
    });
  });
});
