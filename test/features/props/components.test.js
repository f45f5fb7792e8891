import '@material/web/slider/slider.js';
import { expect } from '@open-wc/testing';
import { attrs, props, within } from 'decorable';
import { attributesOf, create, define, mount, newTag, tick } from '../../helpers.js';

describe('the undo of props', () => {
  it('calls the setter of a component that renders from it', () => {
    const Label = define(
      class extends HTMLElement {
        get text() {
          return this.getAttribute('text') ?? '';
        }
        set text(text) {
          if (text === this.text) return;
          this.setAttribute('text', text);
          this.textContent = text;
        }
      },
    );
    const label = create(Label);
    const undo = props({ text: 'Loud' })(label);
    expect(label.textContent).to.equal('Loud');
    undo();
    expect([label.textContent, attributesOf(label)]).to.eql(['', {}]);
  });

  it("gives the input in Material's slider its own text back", async () => {
    const slider = mount('<md-slider value="5"></md-slider>');
    const valueText = async () => {
      await slider.updateComplete;
      return slider.shadowRoot.querySelector('input').getAttribute('aria-valuetext');
    };
    const before = await valueText();
    const undo = props({ ariaValueText: 'Loud' })(slider);
    expect(await valueText()).to.equal('Loud');
    undo();
    expect(await valueText()).to.equal(before);
  });

  it('copes with a setter that refuses the value of a missing attribute', () => {
    const Field = define(
      class extends HTMLElement {
        get maxLength() {
          return Number(this.getAttribute('maxlength') ?? -1);
        }
        set maxLength(length) {
          if (length < 0) throw new RangeError('Negative');
          this.setAttribute('maxlength', length);
        }
      },
    );
    for (const field of [create(Field), mount('<input>')]) {
      props({ maxLength: 5 })(field)();
      expect([field.maxLength, attributesOf(field)]).to.eql([-1, {}]);
    }
  });
});

const hasScopedRegistries = 'customElementRegistry' in Element.prototype;

(hasScopedRegistries ? describe : describe.skip)(
  'a child that a scoped registry defines late',
  () => {
    function setUp(decoration) {
      const customElementRegistry = new CustomElementRegistry();
      const tag = newTag();
      const host = mount('<div></div>');
      const root = host.attachShadow({ mode: 'open', customElementRegistry });
      root.innerHTML = `<${tag}></${tag}>`;
      const undo = within(tag, decoration)(host);
      customElementRegistry.define(
        tag,
        class extends HTMLElement {
          size = this.size ?? 'medium';
        },
      );
      return { child: root.firstChild, undo };
    }

    it('gets its function values', async () => {
      const { child } = setUp(attrs({ title: (element) => element.size }));
      await tick();
      expect(child.title).to.equal('medium');
    });

    it('gets its own default back from props', () => {
      const { child, undo } = setUp(props({ size: 'small' }));
      expect(child.size).to.equal('small');
      undo();
      expect(child.size).to.equal('medium');
    });
  },
);
