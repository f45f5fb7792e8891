import { expect } from '@open-wc/testing';
import { submitter, Decorable, FormControl } from 'decorable';
import { define, tick } from '../../../helpers.js';
import { click, press } from '../../../input.js';
import { WRAPPERS, rendered, sent } from '../fields.js';
import { comparerFor, formWith, type } from './set-up.js';

const Button = define(
  class extends Decorable(FormControl(HTMLElement)) {}.prepare({}, submitter()),
);

for (const [base, wrap] of Object.entries(WRAPPERS)) {
  const expectAsNative = comparerFor(wrap);

  describe(`with ${base}, the value attribute`, () => {
    for (const [field, value, next] of [
      ['<input type="number">', '19.99', '20.99'],
      ['<input type="time">', '10:20:30', '10:21:30'],
      ['<input type="range" step="10">', '25', '35'],
    ]) {
      it(`is the step base of ${field}`, async () => {
        function act({ form, el, log }) {
          const look = () => log.push(`${el.validity.valid} ${el.value}`);
          look();
          el.value = next;
          look();
          form.reset();
          look();
        }
        const log = await expectAsNative(field, '$', act, `value="${value}"`);
        expect(log.slice(0, 3)).to.eql([`true ${value}`, `true ${next}`, `true ${value}`]);
      });
    }

    it('moves the step base as it is changed and removed', async () => {
      const log = await expectAsNative('<input type="number">', '$', ({ el, log }) => {
        el.value = '1.5';
        log.push(el.validity.stepMismatch);
        el.defaultValue = '0.5';
        log.push(el.validity.stepMismatch);
        el.removeAttribute('value');
      });
      expect(log).to.eql([true, false, 'end false n=1.5']);
    });

    it("leaves the template's own step base, and takes its own away when undone", async () => {
      const own = await formWith(wrap('<input type="number" value="0.5">'), 'value="2"');
      expect([own.el.value, own.el.validity.stepMismatch]).to.eql(['2', true]);
      const Field = wrap('<input type="number">');
      const { el } = await formWith(Field, 'value="2.5"');
      Field.unprepare({});
      expect([el.field.hasAttribute('value'), el.field.value]).to.eql([false, '2.5']);
    });
  });

  describe(`with ${base}, a listener on the field`, () => {
    const listening = (listener) => async (page) => {
      const { form, el, field, log } = page;
      field.addEventListener('input', () => listener(field));
      form.oninput = () => log.push(`page ${el.value} ${el.validationMessage} ${sent(form)}`);
      field.focus();
      await type('1 2');
    };
    const mask = (field) => (field.value = field.value.replace(' ', '/'));

    it('masks the text before the page hears of it', async () => {
      const log = await expectAsNative('<input>', '$', listening(mask));
      expect(log).to.include('page 1/  n=1%2F');
    });

    it('masks the text and changes a constraint', async () => {
      const listener = (field) => (field.maxLength = mask(field).length + 5);
      const log = await expectAsNative('<input>', '$', listening(listener));
      expect(log.at(-1)).to.equal('end true n=1%2F2');
    });

    it('sets an error before the page hears of the edit', async () => {
      const listener = (field) => field.setCustomValidity(field.value === '1' ? 'No.' : '');
      const log = await expectAsNative('<input>', '$', listening(listener));
      expect(log).to.include('page 1 No. n=1');
    });
  });

  describe(`with ${base}, what the user typed`, () => {
    it('is cleared by assigning the value that bad input reads as', async () => {
      const log = await expectAsNative('<input type="number">', '$', async ({ el, field, log }) => {
        field.focus();
        await type('1e');
        el.value = '';
        log.push(el.validity.badInput);
        await press('2');
      });
      expect(log.at(-1)).to.equal('end true n=2');
    });

    it('stays when the default changes', async () => {
      const log = await expectAsNative('<input type="number">', '$', async ({ el, field }) => {
        field.focus();
        await type('1e');
        el.defaultValue = '5';
        await press('2');
      });
      expect(log.at(-1)).to.equal('end true n=1e2');
    });

    it('stays when it is assigned back during input, at once or in a microtask', async () => {
      const log = await expectAsNative('<input type="number">', '$', async ({ el, field }) => {
        const echo = () => (el.value = `${el.value}`);
        if (el !== field) el.oninput = () => void (echo(), queueMicrotask(echo));
        field.focus();
        await type('1e2');
      });
      expect(log.at(-1)).to.equal('end true n=1e2');
    });

    for (const [name, restore] of Object.entries({
      'a reset': ({ form }) => form.reset(),
      'an assignment': ({ el }) => (el.value = el.defaultValue),
    })) {
      it(`is no longer too short after ${name}`, async () => {
        async function act(page) {
          page.field.focus();
          page.field.select();
          await type('ab');
          page.log.push(page.el.validity.tooShort);
          restore(page);
        }
        const log = await expectAsNative('<input minlength="5">', '$', act, 'value="ab"');
        expect(log.slice(-2)).to.eql([true, 'end true n=ab']);
      });

      it(`loses the space after an email address in ${name}`, async () => {
        async function act(page) {
          page.field.focus();
          await type(['End', ' ']);
          restore(page);
          await type(['End', 'c']);
          // Browsers differ in whether a space that is trimmed counts as an edit.
          page.log.length = 0;
        }
        const log = await expectAsNative('<input type="email">', '$', act, 'value="a@b"');
        expect(log).to.eql(['end true n=a%40bc']);
      });
    }
  });

  describe(`with ${base}, a select`, () => {
    for (const [options, chosen] of [
      ['<option value="">None<option selected>2', '2'],
      ['<option value="" disabled>Pick<option>1<option>2', '1'],
      ['<optgroup disabled><option>1</optgroup><option>2<option>3', '2'],
    ]) {
      it(`starts with and is reset to the default of ${options}`, async () => {
        const log = await expectAsNative(
          `<select>${options}</select>`,
          '$',
          ({ form, el, log }) => {
            log.push(sent(form));
            el.value = '';
            form.reset();
          },
        );
        expect(log).to.eql([`n=${chosen}`, `end true n=${chosen}`]);
      });
    }

    const CITIES = '<select><option>Lyon<option>Paris</select>';
    async function chooseSecond(field) {
      await new Promise(requestAnimationFrame);
      field.focus();
      await press('ArrowDown');
      field.blur();
    }

    it('selects the first of the options that replace the chosen one', async () => {
      const log = await expectAsNative(CITIES, '$', async ({ form, el, field, log }) => {
        await chooseSecond(field);
        const markups = ['<option>Bonn<option>Ulm', field.innerHTML, '', '<option>Rome'];
        for (const markup of markups) {
          field.innerHTML = markup;
          await tick();
          log.push(`${el.value} ${sent(form)}`);
        }
      });
      expect(log.slice(-5, -1)).to.eql(['Bonn n=Bonn', 'Lyon n=Lyon', ' ', 'Rome n=Rome']);
    });

    it('keeps the chosen value if one of the new options has it', async () => {
      const { form, el } = await formWith(wrap(CITIES));
      await chooseSecond(el.field);
      el.field.innerHTML = '<option>Nice<option>Lyon<option>Paris';
      await tick();
      expect(sent(form)).to.equal('n=Paris');
    });

    it("follows a change of an option's text", async () => {
      const log = await expectAsNative(CITIES, '$', async ({ form, field, log }) => {
        field.options[0].firstChild.data = 'Nice';
        await tick();
        log.push(sent(form));
        await chooseSecond(field);
        field.options[1].firstChild.data = 'Metz';
      });
      expect([log[0], log.at(-1)]).to.eql(['n=Nice', 'end true n=Metz']);
    });
  });

  describe(`with ${base}, a value that script puts in the field with no event`, () => {
    for (const button of [
      '<button id="go">Go</button>',
      `<${Button.tag} id="go">Go</${Button.tag}>`,
    ]) {
      it(`is validated and sent by a click on ${button}`, async () => {
        async function act({ form, field }) {
          await tick();
          field.value = 'a';
          await click(form.querySelector('#go'));
        }
        const log = await expectAsNative('<input>', `$${button}`, act, 'required');
        expect(log[0]).to.equal('submit  a true n=a');
      });
    }
  });

  describe(`with ${base}, an error that a rule's function sets on the field`, () => {
    it('reaches the form at once, and so does its undo', async () => {
      const Field = wrap('<input>').prepare('value', ({ field }) => {
        field.setCustomValidity('No.');
        return () => field.setCustomValidity('');
      });
      const { form, el } = await formWith(Field);
      const seen = ['a', ''].map((value) => ((el.value = value), form.checkValidity()));
      expect(seen).to.eql([false, true]);
    });
  });
}

describe("an error that Lit's updated() sets on the field", () => {
  it('has reached the form when the update is complete', async () => {
    let renders = 0;
    class Field extends WRAPPERS.Lit('<input>') {
      updated() {
        if (++renders > 50) return;
        this.field.setCustomValidity('');
        if (this.value === 'bad') this.field.setCustomValidity('No.');
      }
    }
    const { form, el } = await formWith(Field, 'value="a"');
    const seen = [];
    for (const value of ['bad', 'good']) {
      el.value = value;
      await el.updateComplete;
      seen.push(form.matches(':valid'));
      await rendered(el);
    }
    expect(seen).to.eql([false, true]);
    expect(renders).to.be.below(10);
  });
});
