import { expect } from '@open-wc/testing';
import { attribute, props, within } from 'decorable';
import { create, errors, mount, plainClass } from '../../helpers.js';

const counterClass = () =>
  plainClass({ states: ['open', 'busy'], sources: { count: attribute({ default: 0 }) } });

for (const name of ['textContent', 'innerText']) {
  describe(`a function for ${name}`, () => {
    it('follows the element as text, and gives the original nodes back', () => {
      const Counter = counterClass().prepare(
        'open',
        props({ [name]: ({ count }) => `<i>${count}</i>` }),
      );
      const counter = create(Counter, '', '<b>None</b>');
      const original = counter.firstChild;
      counter.state = 'open';
      counter.count = 2;
      expect([counter.textContent, counter.children.length]).to.eql(['<i>2</i>', 0]);
      const text = counter.firstChild;
      counter.decorator.refresh();
      expect(counter.firstChild).to.equal(text);
      counter.state = '';
      expect([...counter.childNodes]).to.have.ordered.members([original]);
    });

    it('follows the host from inside within, and is given the match', () => {
      const text = (output) => output.parentNode.count;
      const Counter = counterClass().prepare({}, within('output', props({ [name]: text })));
      const counter = create(Counter, '', '<output></output>');
      for (const count of [1, 2, 0]) {
        counter.count = count;
        expect(counter.textContent).to.equal(`${count}`);
      }
    });

    it('is up to date when a later rule stops covering it', () => {
      const Counter = counterClass()
        .prepare({}, props({ [name]: ({ count }) => count }))
        .prepare('busy', props({ textContent: 'Busy' }));
      const counter = Object.assign(create(Counter, 'state="busy"'), { count: 3 });
      expect(counter.textContent).to.equal('Busy');
      counter.state = '';
      expect(counter.textContent).to.equal('3');
    });

    it('gives no text for null and undefined, and is skipped if it throws', () => {
      const reported = errors();
      const texts = [() => null, () => undefined, (element) => element.no.such].map((text) => {
        const paragraph = mount('<p>Old</p>');
        props({ [name]: text })(paragraph);
        return paragraph.textContent;
      });
      expect([texts, reported.length]).to.eql([['', '', 'Old'], 1]);
    });
  });
}

describe('a function in props', () => {
  it('is refused for innerHTML', () => {
    expect(() => props({ innerHTML: () => '' })).to.throw(TypeError, 'use textContent');
  });

  it('is a plain value for any other property', () => {
    const handler = () => expect.fail('It was called.');
    const link = mount('<a></a>');
    props({ onclick: handler })(link);
    expect(link.onclick).to.equal(handler);
  });
});
