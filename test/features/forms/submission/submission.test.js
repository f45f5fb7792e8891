import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, defaults, disabled } from 'decorable';
import { submitOnEnter, submitter } from 'decorable';
import { define, mount, openFrame, tick } from '../../../helpers.js';
import { click, press } from '../../../input.js';
import { BASES, switchOn } from '../switches.js';
import { WRAPPERS, rendered, sent } from '../fields.js';

for (const [base, Base] of Object.entries(BASES)) {
  class Button extends Decorable(FormControl(Base), { sources: { disabled: disabled() } }) {
    connectedCallback() {
      super.connectedCallback();
      this.style.cssText = 'display: inline-block; width: 20px; height: 20px';
    }
  }
  define(Button.prepare({}, submitter()).prepare({ not: 'disabled' }, defaults({ tabindex: 0 })));
  const Switch = define(class extends switchOn(Base) {}.prepare({}, submitOnEnter()));
  const Field = define(WRAPPERS[base === 'Lit' ? 'Lit' : 'a plain base']('<input>'));

  const OURS = { 'x-button': Button.tag, 'x-check': Switch.tag, 'x-field': Field.tag };
  const NATIVE = { 'x-button': 'button', 'x-check': 'input type="checkbox"', 'x-field': 'input' };
  const spell = (markup, tags) => markup.replace(/x-(button|check|field)/g, (name) => tags[name]);

  /** Does the same to our controls and to native ones, and expects the page to see the same. */
  async function expectAsNative(markup, act, mode) {
    const logs = [];
    for (const tags of [OURS, NATIVE]) {
      const container = mount('<div></div>');
      const root = mode ? container.attachShadow({ mode }) : container;
      root.innerHTML = spell(markup, tags);
      await rendered(root);
      const size = root.querySelectorAll('*').length;
      const log = [];
      for (const type of ['click', 'change', 'reset', 'invalid']) {
        root.addEventListener(type, ({ target }) => log.push(`${type} ${target.id}`), true);
      }
      root.addEventListener('submit', (event) => {
        const { target: form, submitter: button } = event;
        if (button?.formMethod !== 'dialog') event.preventDefault();
        log.push(`submit ${sent(form, button)} | ${sent(form)}`);
      });
      await act((id) => root.querySelector(`#${id}`), log);
      await tick();
      expect(root.querySelectorAll('*').length).to.equal(size);
      logs.push(log);
      container.remove();
    }
    expect(logs[0]).to.eql(logs[1]);
    return logs[0];
  }

  const enterIn =
    (id, ...keys) =>
    async ($) => {
      $(id).focus();
      for (const key of [...keys, 'Enter']) await press(key);
    };

  describe(`submitter on ${base}`, () => {
    const between = (attributes) => `<form><input name="a" value="1">
      <x-button id="b" ${attributes}></x-button><input name="z" value="2"></form>`;

    it('sends its name and value in tree order, by pointer, key and click()', async () => {
      const log = await expectAsNative(between('name="b" value="v"'), async ($) => {
        await click($('b'));
        $('b').focus();
        await press('Enter');
        await press(' ');
        $('b').click();
      });
      expect(log).to.eql(Array(4).fill(['click b', 'submit a=1&b=v&z=2 | a=1&z=2']).flat());
    });

    for (const attributes of [
      'name="b"',
      'value="v"',
      'type="RESET" name="reset"',
      'type="Button"',
      'type="unknown" name="requestSubmit"',
      'type=""',
      'disabled',
      'form="missing"',
    ]) {
      it(`is as a button with ${attributes}`, () =>
        expectAsNative(between(attributes), ($) => $('b').click()));
    }

    it('does nothing after a cancelled click, and acts on the type that a listener sets', () =>
      expectAsNative(between(''), ($) => {
        $('b').onclick = () => false;
        $('b').click();
        $('b').onclick = () => $('b').setAttribute('type', 'reset');
        $('b').click();
      }));

    it('validates, unless it has formnovalidate, in the form that it names', async () => {
      const log = await expectAsNative(
        `<x-button id="a" form="f"></x-button><form id="f"><input id="i" name="i" required></form>
        <form><x-button id="b" form="f" name="b" formnovalidate></x-button></form>`,
        ($) => ['a', 'b'].forEach((id) => $(id).click()),
      );
      expect(log).to.eql(['click a', 'invalid i', 'click b', 'submit i=&b= | i=']);
    });

    it('gives the submit event its overrides', () =>
      expectAsNative(
        between('formaction="/a" formenctype="text/plain" formmethod="post" formtarget="t"'),
        ($, log) => {
          $('b').form.onsubmit = ({ submitter: button }) =>
            log.push(button.formAction, button.formEnctype, button.formMethod, button.formTarget);
          $('b').click();
        },
      ));

    it('gives the submit event its data attributes', async () => {
      const markup = between('data-turbo-confirm="Sure?" data-a@b');
      const log = await expectAsNative(markup, ($, log) => {
        $('b').form.onsubmit = ({ submitter: button }) => log.push({ ...button.dataset });
        $('b').click();
      });
      expect(log[1]).to.eql({ turboConfirm: 'Sure?', 'a@b': '' });
    });

    it('navigates its formtarget to its formaction', async () => {
      const frame = (await openFrame({ name: 'result', srcdoc: '' })).defaultView.frameElement;
      const markup = between(
        'name="b" formmethod="get" formaction="/test/pages/switch.html" formtarget="result"',
      );
      const form = Object.assign(mount(spell(markup, OURS)), { method: 'post' });
      await new Promise((resolve) => {
        frame.onload = resolve;
        form.querySelector('#b').click();
      });
      expect(frame.contentWindow.location.href).to.match(/switch\.html\?a=1&b=&z=2$/);
    });

    it("sets a dialog's returnValue", async () => {
      const log = await expectAsNative(
        `<dialog id="d" open>${between('value="yes" formmethod="dialog"')}</dialog>`,
        ($, log) => {
          $('b').click();
          log.push($('d').open, $('d').returnValue);
        },
      );
      expect(log.slice(-2)).to.eql([false, 'yes']);
    });

    it('submits once where a subclass repeats it', () => {
      const { tag } = define(class extends Button {}.prepare({}, submitter()));
      const form = mount(`<form><${tag}></${tag}></form>`);
      let count = 0;
      form.onsubmit = () => (count++, false);
      form.firstChild.click();
      expect(count).to.equal(1);
    });
  });

  describe(`Enter on ${base}`, () => {
    const BUTTONS = {
      'ours first': '<x-button id="b" name="b"></x-button><button id="n" name="n"></button>',
      'a native one first': '<button id="n" name="n"></button><x-button id="b"></x-button>',
      'an image first': '<input type="image" id="n" alt="Go"><x-button id="b"></x-button>',
      'other types first':
        '<x-button type="reset"></x-button><x-button type="button"></x-button><x-button id="b"></x-button>',
      'ours disabled': '<x-button id="b" disabled></x-button><button disabled></button>',
      'a native one disabled': '<button disabled></button>',
    };
    const FIELDS = {
      'a native field': ['<input id="i" name="i">', 'a'],
      'a wrapped field': ['<x-field id="i" name="i"></x-field>', 'a'],
      'a switch': ['<x-check id="i" name="i"></x-check>', ' '],
    };
    for (const [field, [markup, key]] of Object.entries(FIELDS)) {
      for (const [buttons, after] of Object.entries(BUTTONS)) {
        it(`in ${field} finds the default button, with ${buttons}`, () =>
          expectAsNative(`<form>${markup}<input>${after}</form>`, enterIn('i', key)));
      }

      for (const mode of ['open', 'closed']) {
        it(`in ${field} clicks a default button outside the form, in a root that is ${mode}`, async () => {
          const log = await expectAsNative(
            `<x-button id="b" name="b" form="f"></x-button><form id="f">${markup}<button></button></form>`,
            enterIn('i'),
            mode,
          );
          expect(log[0]).to.equal('click b');
        });
      }

      it(`in ${field} does nothing after a cancelled keydown, but ignores a stopped one`, () =>
        expectAsNative(`<form id="f">${markup}<x-button id="b"></x-button></form>`, async ($) => {
          $('f').onkeydown = () => false;
          await enterIn('i')($);
          $('f').onkeydown = $('f').onkeypress = (event) => event.stopPropagation();
          await enterIn('i')($);
        }));
    }

    /** How often Enter in `#i` submits a form of our controls. */
    async function submitsOf(markup) {
      const form = await rendered(mount(`<form>${spell(markup, OURS)}</form>`));
      let count = 0;
      form.onsubmit = () => (count++, false);
      await enterIn('i')((id) => form.querySelector(`#${id}`));
      await tick();
      form.remove();
      return count;
    }

    it('does nothing if our default button is disabled, whatever comes after it', async () => {
      for (const off of ['disabled', 'state="disabled"']) {
        const markup = `<input id="i"><x-button ${off}></x-button><button></button>`;
        expect(await submitsOf(markup)).to.equal(0);
      }
    });

    it('does nothing in a control whose disabled flag is on', async () => {
      const counts = [];
      for (const state of ['', 'disabled']) {
        counts.push(await submitsOf(`<x-check id="i" tabindex="0" state="${state}"></x-check>`));
      }
      expect(counts).to.eql([1, 0]);
    });

    it('in a switch submits a form with no button, unless two fields block that', async () => {
      const counts = [];
      for (const others of ['', '<input>', '<input><input>', '<input><x-field></x-field>']) {
        counts.push(await submitsOf(`<x-check id="i"></x-check>${others}`));
      }
      expect(counts).to.eql([1, 1, 0, 0]);
    });

    it('in a switch inside a summary submits, and leaves the details closed', async () => {
      const markup = '<details><summary><x-check id="i"></x-check></summary></details>';
      const form = await rendered(mount(`<form>${spell(markup, OURS)}</form>`));
      let count = 0;
      form.onsubmit = () => (count++, false);
      await enterIn('i')((id) => form.querySelector(`#${id}`));
      expect([count, form.firstChild.open]).to.eql([1, false]);
    });

    it('still submits when one of two rules that ask for that no longer holds', async () => {
      const submits = [submitOnEnter, submitter].map((behavior) => {
        class Twice extends Decorable(FormControl(Base), { sources: { extra: attribute() } }) {}
        Twice.prepare('extra', behavior()).prepare({}, behavior(), defaults({ tabindex: 0 }));
        const { tag } = define(Twice);
        return `<${tag} id="i" extra onfocus="this.extra = false">Text</${tag}>`;
      });
      for (const markup of submits) expect(await submitsOf(markup)).to.equal(1);
    });

    it('is left to a field or a button inside the control', async () => {
      const { tag } = define(
        class extends Decorable(FormControl(HTMLElement)) {}.prepare({}, submitOnEnter()),
      );
      const counts = [];
      for (const inner of ['textarea', 'button type="button"', 'input', 'b tabindex="0"']) {
        counts.push(await submitsOf(`<${tag}><${inner} id="i">Text</${inner}></${tag}>`));
      }
      expect(counts).to.eql([0, 0, 1, 1]);
    });

    it('does nothing if it ends a composition', async () => {
      const markup = '<form><x-check></x-check><x-field></x-field></form>';
      const form = await rendered(mount(spell(markup, OURS)));
      let count = 0;
      form.onsubmit = () => (count++, false);
      const counts = [true, false].map((isComposing) => {
        const init = { key: 'Enter', isComposing, bubbles: true, composed: true };
        for (const el of form.children) {
          for (const type of ['keydown', 'keypress']) {
            (el.field ?? el).dispatchEvent(new KeyboardEvent(type, init));
          }
        }
        return count;
      });
      expect(counts).to.eql([0, 2]);
    });
  });
}
