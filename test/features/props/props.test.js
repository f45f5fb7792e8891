import { expect } from '@open-wc/testing';
import { Decorable, decoratorOf, props } from 'decorable';
import { LitElement, html, render } from 'lit';
import { attributesOf, create, define, errors, mount, newTag, plainClass } from '../../helpers.js';

describe('props gives back', () => {
  for (const [tag, property] of [
    ['button', 'textContent'],
    ['button', 'innerText'],
    ['button', 'innerHTML'],
    ['a', 'text'],
    ['output', 'value'],
  ]) {
    it(`the very nodes that ${property} replaces in <${tag}>`, () => {
      const element = mount(`<${tag}><svg></svg> Save</${tag}>`);
      const nodes = [...element.childNodes];
      const undos = [
        props({ [property]: 'Saving' })(element),
        props({ innerHTML: 'Saved' })(element),
      ];
      expect(element.innerHTML).to.equal('Saved');
      undos.forEach((undo) => undo());
      expect([...element.childNodes]).to.have.ordered.members(nodes);
    });
  }

  it('content that Lit has gone on rendering', () => {
    const container = mount('<div></div>');
    const show = (label) => render(html`<button><i></i>${label}</button>`, container);
    show('Save');
    const undo = props({ textContent: 'Saving' })(container.firstElementChild);
    show(html`<b>Send</b>`);
    expect(container.textContent).to.equal('Saving');
    undo();
    expect(container.textContent).to.equal('Send');
    show('Done');
    expect(container.textContent).to.equal('Done');
  });

  it('a field that the first state set to the same value', () => {
    const phases = ['idle', 'loading', 'error'];
    class Job extends Decorable(HTMLElement, {
      states: phases,
      exclusive: [phases],
      initial: 'idle',
    }) {
      busy = false;
    }
    const element = create(
      define(Job)
        .prepare('idle', props({ busy: false }))
        .prepare('loading', props({ busy: true })),
      'id="a"',
    );
    expect(['loading', 'error'].map((state) => ((element.state = state), element.busy))).to.eql([
      true,
      false,
    ]);
  });

  for (const [markup, properties] of [
    ['<progress value="0.3"></progress>', { max: 200, value: 150 }],
    ['<progress value="0.3"></progress>', { value: 150, max: 200 }],
    ['<input type="range">', { max: 5, value: 3 }],
    ['<input type="range">', { value: 3, max: 5 }],
    ['<label></label>', { htmlFor: 'a' }],
    ['<form></form>', { acceptCharset: 'utf-8', encoding: 'text/plain' }],
  ]) {
    it(`${markup} after ${JSON.stringify(properties)}`, () => {
      const element = mount(markup);
      const { value } = element;
      props(properties)(element)();
      expect([element.outerHTML, element.value]).to.eql([markup, value]);
    });
  }

  it('a value that another state has clamped meanwhile', () => {
    const bar = mount('<progress value="0.3"></progress>');
    const decorator = decoratorOf(bar)
      .prepare('favorite', props({ max: 200 }))
      .prepare('selected', props({ value: 150 }));
    for (const state of ['favorite selected', 'selected', '']) decorator.state = state;
    expect(bar.outerHTML).to.equal('<progress value="0.3"></progress>');
  });

  it('the default of a child that is upgraded meanwhile', async () => {
    const child = create({ tag: newTag() });
    const undo = props({ size: 'large' })(child);
    class Child extends LitElement {
      static properties = { size: {} };
      constructor() {
        super();
        this.size = 'medium';
      }
    }
    define(Child, child.localName);
    await child.updateComplete;
    expect(child.size).to.equal('large');
    undo();
    expect(child.size).to.equal('medium');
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

describe('props that replace the content', () => {
  it('leave the children in place if the setter throws', () => {
    const p = mount('<p><b></b></p>');
    const child = p.firstChild;
    expect(() => props({ textContent: Symbol() })(p)).to.throw(TypeError);
    expect([p.innerHTML, p.firstChild === child]).to.eql(['<b></b>', true]);
  });

  it("give back a template's content", () => {
    const template = mount('<template><b></b></template>');
    const child = template.content.firstChild;
    const undo = props({ innerHTML: '<i></i>' })(template);
    const during = template.innerHTML;
    undo();
    expect([during, template.innerHTML, template.content.firstChild === child]).to.eql([
      '<i></i>',
      '<b></b>',
      true,
    ]);
  });
});
