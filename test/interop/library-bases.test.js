import { MdFilledButton } from '@material/web/button/filled-button.js';
import { FASTElement, css as fastCss, html as fastHtml } from '@microsoft/fast-element';
import { expect } from '@open-wc/testing';
import SlButton from '@shoelace-style/shoelace/dist/components/button/button.component.js';
import { Decorable, props, sheet, style, within } from 'decorable';
import { RED, create, css, define, mount, newTag, tick } from '../helpers.js';

describe('a base class from another library', () => {
  const buttons = { Shoelace: SlButton, 'Material Web': MdFilledButton };
  for (const [library, Base] of Object.entries(buttons)) {
    it(`a ${library} button submits its form, and gains states`, async () => {
      const Button = define(class extends Decorable(Base) {})
        .prepare('selected', sheet({ order: 1 }), within('button', style({ color: 'red' })))
        .prepare('disabled', props({ disabled: true }));
      const form = mount(
        `<form><${Button.tag} type="submit" state="selected">Go</${Button.tag}></form>`,
      );
      const button = form.firstChild;
      let submits = 0;
      form.onsubmit = () => (submits++, false);
      await button.updateComplete;
      const inner = button.shadowRoot.querySelector('button');
      expect([css(button, 'order'), css(inner, 'color')]).to.eql(['1', RED]);
      expect(css(button, 'display')).to.match(/^inline-(block|flex)$/);
      inner.click();
      await tick();
      expect(submits).to.equal(1);

      for (const disabled of [true, false]) {
        button.stateList.toggle('disabled');
        await button.updateComplete;
        expect([inner.disabled, button.hasAttribute('disabled')]).to.eql([disabled, disabled]);
        expect(button.matches(':state(disabled)')).to.equal(disabled);
      }
    });
  }

  it('a FAST element keeps its attributes and styles, and gains states', async () => {
    class Tag extends Decorable(FASTElement) {}
    Tag.prepare('selected', sheet({ order: 1 }));
    const tag = newTag();
    await FASTElement.define(Tag, {
      name: tag,
      attributes: ['label'],
      template: fastHtml`<b>${(element) => element.label}</b>`,
      styles: fastCss`b { color: red }`,
    });
    const element = create({ tag }, 'label="one" state="selected"');
    const b = element.shadowRoot.querySelector('b');
    expect([b.textContent, css(b, 'color'), css(element, 'order')]).to.eql(['one', RED, '1']);
    element.setAttribute('label', 'two');
    element.removeAttribute('state');
    await null;
    expect([element.label, css(element, 'order')]).to.eql(['two', '0']);
  });
});
