import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, attrs, computed, delegateTo } from 'decorable';
import { formValue, submitOnEnter, submitter, validity, within } from 'decorable';
import { LitElement, html } from 'lit';
import { create, define, errors, mount, openFrame, stub, tick } from '../../../helpers.js';
import { accessible, click, itInChromium, press } from '../../../input.js';
import { itWithGc, survivors } from '../../../memory.js';
import { WRAPPERS, rendered, sent } from '../fields.js';
import { comparerFor, formWith, type } from './set-up.js';

const value = () => attribute({ default: '', reflect: false });
const plain = WRAPPERS['a plain base'];

for (const [base, wrap] of Object.entries(WRAPPERS)) {
  describe(`delegateTo with ${base}`, () => {
    const expectAsNative = comparerFor(wrap);

    it('fires input for each key and change for each commit, with the form up to date', async () => {
      const log = await expectAsNative(
        '<input pattern="[0-9]+">',
        '$<input>',
        async ({ field }) => {
          await click(field);
          await type('1x');
          await press('Tab');
        },
      );
      expect(log).to.eql([
        'input c 1 true n=1',
        'input c 1x false n=1x',
        'change c 1x false n=1x',
        'end false n=1x',
      ]);
    });

    it('submits on Enter, after change', async () => {
      const log = await expectAsNative('<input>', '$', async ({ field }) => {
        field.focus();
        await type(['a', 'Enter', 'Enter']);
      });
      expect(log.map((line) => line.split(' ')[0]).join()).to.equal(
        'input,change,submit,submit,end',
      );
    });

    it('submits on Enter when script has undone the edit', async () => {
      const log = await expectAsNative('<input>', '$<button></button>', async ({ el, field }) => {
        field.focus();
        await press('a');
        el.value = '';
        await press('Enter');
      });
      expect(log).to.include('submit   true n=');
    });

    for (const cancelled of ['keydown', 'keypress']) {
      it(`does not submit after a cancelled ${cancelled}`, () =>
        expectAsNative('<input>', '$', async ({ form, field }) => {
          form.addEventListener(cancelled, (event) => event.preventDefault());
          field.focus();
          await press('Enter');
        }));
    }

    it('blocks implicit submission as its field does, whichever field has the focus', async () => {
      for (const inner of ['<input>', '<input type="checkbox">', '<textarea></textarea>']) {
        await expectAsNative(inner, '$<input id="other">', async ({ form }) => {
          form.querySelector('#other').focus();
          await type(['a', 'Enter']);
          await tick();
          expect(form.children.length).to.equal(2);
        });
      }
      await expectAsNative('<input>', '$<input>', async ({ field }) => {
        field.focus();
        await type(['a', 'Enter']);
      });
    });

    it('types a new line in a textarea', () =>
      expectAsNative('<textarea></textarea>', '$', async ({ field }) => {
        field.focus();
        await type(['a', 'Enter', 'b']);
      }));

    it('follows the keys in a select and a range', async () => {
      const fields = {
        '<select><option>a<option>b</select>': 'ArrowDown',
        '<input type="range">': 'ArrowRight',
      };
      for (const [markup, key] of Object.entries(fields)) {
        const log = await expectAsNative(markup, '$<input>', async ({ field }) => {
          await new Promise(requestAnimationFrame);
          field.focus();
          await type([key, 'Tab']);
        });
        expect(log).to.have.length(3);
      }
    });

    it('is too short only after typing, and keeps the caret when its value is echoed', () =>
      expectAsNative('<input minlength="5">', '$', async ({ el, field, log }) => {
        el.value = 'ad';
        log.push(el.validity.tooShort);
        field.focus();
        field.setSelectionRange(1, 1);
        if (el !== field) el.oninput = () => (el.value = `${el.value}`);
        await type('bc');
        log.push(el.validity.tooShort, field.selectionStart);
      }));

    it('reports bad input, which a reset clears', async () => {
      const log = await expectAsNative('<input type="number">', '$', async (page) => {
        page.field.focus();
        await type('1e');
        page.log.push(page.el.validity.badInput);
        page.form.reset();
        page.log.push(page.el.validity.badInput);
      });
      expect(log.slice(-3)).to.eql([true, false, 'end true n=']);
    });

    for (const markup of ['<label for="c"><b>Text</b></label>$', '<label><b>Text</b>$</label>']) {
      it(`is focused or toggled once by ${markup}`, async () => {
        await expectAsNative('<input>', markup, async ({ form }) => {
          await click(form.querySelector('b'));
          await press('a');
        });
        const log = await expectAsNative('<input type="checkbox">', markup, async (page) => {
          page.el.onclick = () => page.log.push('click');
          await click(page.form.querySelector('b'));
          await click(page.field);
          await press(' ');
        });
        expect(log.filter((line) => line.startsWith('change'))).to.have.length(3);
      });
    }

    it('is not toggled by a cancelled click, even if that changes its state', () =>
      expectAsNative('<input type="checkbox">', '<label for="c">Text</label>$', async (page) => {
        page.el.onclick = (event) => {
          page.el.required = true;
          event.preventDefault();
        };
        await click(page.field);
        await click(page.form.querySelector('label'));
        page.log.push(page.el.checked, page.field.checked);
      }));

    it('is toggled by a click that changes its state', () =>
      expectAsNative('<input type="checkbox">', '$', async ({ el, field }) => {
        el.onclick = () => (el.required = true);
        await click(field);
      }));

    it('acts once where a subclass repeats it, or adds submitOnEnter', async () => {
      class Sub extends wrap('<input type="checkbox">') {}
      const { form, el } = await formWith(Sub.prepare({}, delegateTo('input'), submitOnEnter()));
      const log = [];
      form.onchange = form.onsubmit = (event) => (log.push(event.type), false);
      el.click();
      el.field.focus();
      await press('Enter');
      expect([log, el.checked]).to.eql([['change', 'submit'], true]);
    });

    it('gives its field the focus when it is reported', async () => {
      const { form, el } = await formWith(wrap('<button></button><input>'), 'required');
      // Firefox logs that the host is not focusable.
      errors();
      expect(form.reportValidity()).to.equal(false);
      expect(el.field.getRootNode().activeElement).to.equal(el.field);
    });

    it('gives its field the current labels and description by the time it has focus', async () => {
      const markup = '<label for="c">Label</label>$<i id="by">By</i><i id="hint">Hint</i>';
      const { form, el } = await formWith(wrap('<input>'), '', markup);
      function view() {
        el.field.blur();
        el.field.focus();
        const { ariaLabel, ariaLabelledByElements: by, ariaDescribedByElements: hints } = el.field;
        return [
          ariaLabel,
          ...[by, hints].map((all) => all?.map((each) => each.textContent).join()),
        ];
      }
      expect(view()).to.eql([null, 'Label', undefined]);
      form.insertAdjacentHTML('beforeend', '<label for="c">More</label>');
      el.setAttribute('aria-describedby', 'hint');
      expect(view()).to.eql([null, 'Label,More', 'Hint']);
      el.setAttribute('aria-label', 'Text');
      expect(view()).to.eql(['Text', undefined, 'Hint']);
      el.setAttribute('aria-labelledby', 'by');
      expect(view()).to.eql(['Text', 'By', 'Hint']);
      el.field.ariaLabel = 'Own';
      expect(view()).to.eql(['Own', undefined, 'Hint']);
    });

    itInChromium('has its name in the accessibility tree', async () => {
      const { tag } = define(wrap('<input>'));
      const own = define(wrap('<label>Own <input></label>')).tag;
      await rendered(
        mount(`<form>
          <label for="a">For</label><${tag} id="a" aria-describedby="hint"></${tag}>
          <label>Around<${tag} value="text"></${tag}></label>
          <${tag} aria-label="Attribute"></${tag}><${tag} aria-labelledby="hint"></${tag}>
          <label for="b">Outer</label><${own} id="b"></${own}><p id="hint">Hint</p>
        </form>`),
      );
      const nodes = await accessible('textbox');
      expect(nodes.map(({ name }) => name.trim()).join()).to.equal('For,Around,Attribute,Hint,Own');
      expect(nodes[0].description).to.equal('Hint');
    });

    it('names its field by a label that the parser reaches later', async () => {
      const page = await openFrame({ srcdoc: '' });
      const el = document.createElement(define(wrap('<input>')).tag);
      el.id = 'c';
      await rendered(mount('<p></p>').appendChild(el));
      page.open();
      page.write('<body>');
      page.body.append(el);
      await tick();
      page.write('<label for="c">Later</label>');
      page.close();
      await tick();
      expect(el.field.ariaLabelledByElements).to.eql([page.querySelector('label')]);
    });

    it('never gives the browser a password to save, even once it is revealed', async () => {
      const states = [];
      const { setFormValue } = ElementInternals.prototype;
      stub(ElementInternals.prototype, 'setFormValue', function (...args) {
        states.push(args.at(-1));
        setFormValue.apply(this, args);
      });
      const el = document.createElement(define(wrap('<input type="password">')).tag);
      Object.assign(el, { name: 'n', value: 'secret' });
      const form = mount('<form></form>');
      form.append(el);
      await rendered(form);
      el.field.type = 'text';
      el.field.focus();
      await type(['End', '1']);
      expect(sent(form)).to.equal('n=secret1');
      expect(states).to.not.be.empty;
      expect(states.join()).to.not.include('secret');
    });
  });
}

describe('delegateTo', () => {
  class Swapping extends Decorable(FormControl(LitElement), {
    sources: { value: value(), long: attribute(), max: attribute({ default: '100' }) },
  }) {
    render() {
      return this.long ? html`<textarea></textarea>` : html`<input type="range" max=${this.max} />`;
    }
  }
  define(Swapping.prepare({}, delegateTo('input, textarea')));

  it("sends the host's value before the first render", () => {
    const box = define(WRAPPERS.Lit('<input type="checkbox">')).tag;
    const form = mount(`<form><${Swapping.tag} name="a" value="1"></${Swapping.tag}>
      <${box} name="b"></${box}><${box} name="c" checked></${box}></form>`);
    expect([form.firstChild.hasUpdated, sent(form)]).to.eql([false, 'a=1&c=on']);
  });

  it('follows a field that a render replaces, also while it is disconnected', async () => {
    const { form, el } = await formWith(Swapping, 'value="7"');
    const old = el.renderRoot.firstElementChild;
    form.remove();
    el.long = true;
    await el.updateComplete;
    const field = el.renderRoot.firstElementChild;
    expect([field.localName, field.value]).to.eql(['textarea', '7']);
    el.value = 'text';
    expect([field.value, old.value, sent(form)]).to.eql(['text', '7', 'n=text']);
  });

  it('follows a field that script replaces', async () => {
    const { form, el } = await formWith(plain('<input>'), 'value="a"');
    el.root.innerHTML = '<input pattern="b">';
    await null;
    expect([el.field.value, form.checkValidity()]).to.eql(['a', false]);
  });

  it('keeps a value that needs the constraints of the next render', async () => {
    const { el } = await formWith(Swapping);
    Object.assign(el, { max: '1000', value: '500' });
    await rendered(el);
    expect([el.value, el.renderRoot.firstElementChild.value]).to.eql(['500', '500']);
  });

  it('keeps a value that was clamped, when the constraint is lifted later', async () => {
    const { el } = await formWith(Swapping);
    el.value = '500';
    await rendered(el);
    el.max = '1000';
    await rendered(el);
    expect(el.value).to.equal('100');
  });

  it('selects an option that arrives after its value', async () => {
    const { form, el } = await formWith(plain('<select></select>'));
    el.value = 'b';
    expect([el.value, sent(form)]).to.eql(['', '']);
    el.field.innerHTML = '<option>a<option>b';
    await null;
    expect([el.value, sent(form)]).to.eql(['b', 'n=b']);
  });

  it('reads what script has written to the field, on refresh()', async () => {
    const { form, el } = await formWith(plain('<input>'), 'value="ac"');
    el.field.setRangeText('b', 1, 1);
    el.decorator.refresh();
    expect([el.value, sent(form)]).to.eql(['abc', 'n=abc']);
  });

  it('keeps an edit that directly follows a change of constraint', async () => {
    const { el } = await formWith(plain('<input>'));
    Object.assign(el.field, { pattern: 'a', value: 'b' });
    el.field.dispatchEvent(new Event('input'));
    expect([el.value, el.validity.patternMismatch]).to.eql(['b', true]);
  });

  it('finds a root that is attached after the connection', async () => {
    class Late extends Decorable(FormControl(HTMLElement), { sources: { value: value() } }) {}
    const { el } = await formWith(Late.prepare({}, delegateTo('input')), 'value="a"');
    const root = Object.assign(el.attachShadow({ mode: 'closed' }), { innerHTML: '<input>' });
    await null;
    expect(root.firstChild.value).to.equal('a');
  });

  it('reads a constraint that a later rule sets, at once', async () => {
    const Field = plain('<input>').prepare('value', within('input', attrs({ pattern: 'a' })));
    const { el } = await formWith(Field);
    el.value = 'b';
    expect(el.validity.patternMismatch).to.equal(true);
  });

  it('is valid while its field is barred from validation, and leaves it disabled', async () => {
    const { el } = await formWith(plain('<input pattern="a" readonly>'), 'value="b"');
    expect(el.checkValidity()).to.equal(true);
    el.field.disabled = true;
    el.disabled = true;
    el.disabled = false;
    expect(el.field.disabled).to.equal(true);
  });

  it('loses to a later formValue or validity, and stays in sync beneath them', async () => {
    const Field = plain('<input pattern="a">').prepare(
      'required',
      formValue((el) => el.value.toUpperCase()),
      validity({ tooLong: true }, 'Later.'),
    );
    const { form, el } = await formWith(Field, 'required');
    el.field.focus();
    await press('b');
    expect([sent(form), el.validationMessage]).to.eql(['n=B', 'Later.']);
    el.required = false;
    expect([sent(form), el.validity.patternMismatch]).to.eql(['n=b', true]);
  });

  it('renders again when a render has changed its validity', async () => {
    class Field extends Decorable(FormControl(LitElement), {
      sources: { value: value(), invalid: computed((el) => !el.validity.valid) },
    }) {
      render = () => html`<input required />${this.stateList.value}`;
    }
    const { el } = await formWith(Field.prepare({}, delegateTo('input')));
    expect(el.renderRoot.textContent).to.equal('invalid');
  });

  it('returns to an earlier field when a later rule no longer holds', async () => {
    const Field = plain('<input><textarea></textarea>').prepare('required', delegateTo('textarea'));
    const { form, el } = await formWith(Field, 'required');
    const view = () => [...[...el.root.children].map((field) => field.value), sent(form)];
    el.value = 'a';
    expect(view()).to.eql(['', 'a', 'n=a']);
    el.required = false;
    el.value = 'b';
    expect(view()).to.eql(['b', 'a', 'n=b']);
  });

  it('never saves a password that a later rule reveals in another field', async () => {
    const Field = plain('<input type="password"><input id="shown">');
    const { el } = await formWith(Field.prepare('required', delegateTo('#shown')));
    const states = [];
    stub(ElementInternals.prototype, 'setFormValue', (...args) => states.push(args.at(-1)));
    Object.assign(el, { value: 'secret', required: true });
    expect(states).to.not.be.empty;
    expect(states.join()).to.not.include('secret');
  });

  it('names many fields with one search for their labels', async () => {
    const { tag } = define(WRAPPERS.Lit('<input>'));
    const searches = [];
    const { querySelectorAll } = document;
    stub(Document.prototype, 'querySelectorAll', function (selector) {
      searches.push(selector);
      return querySelectorAll.call(this, selector);
    });
    const form = await rendered(
      mount(`<form><label>A<${tag}></${tag}></label>
        <${tag} id="b"></${tag}><label for="b">B</label></form>`),
    );
    await tick();
    const names = [...form.querySelectorAll(tag)].map(
      ({ field }) => field.ariaLabelledByElements[0].textContent,
    );
    expect([names, searches]).to.eql([['A', 'B'], ['label']]);
  });

  it('is undone', async () => {
    const Field = plain('<input required>');
    const { form, el } = await formWith(Field, 'aria-label="Text" disabled');
    Field.unprepare({});
    el.disabled = false;
    el.value = 'a';
    expect([el.field.outerHTML, el.field.value, sent(form), el.validity.valid]).to.eql([
      '<input required="">',
      '',
      '',
      true,
    ]);
  });

  it('stays undone when an edit ends its rule', async () => {
    const Field = plain('<input>').unprepare({}).prepare({ not: 'value' }, delegateTo('input'));
    const { el } = await formWith(Field);
    el.field.focus();
    await press('a');
    el.value = 'b';
    expect(el.field.value).to.equal('a');
  });

  it('can be called directly', async () => {
    const { form, el } = await formWith(plain('<input>').unprepare({}), 'value="a"');
    const undo = delegateTo('input')(el);
    el.value = 'b';
    expect([el.field.value, sent(form)]).to.eql(['b', 'n=b']);
    undo();
    expect(sent(form)).to.equal('');
  });
});

describe('a mistake', () => {
  for (const markup of ['<input type="file">', '<input type="RADIO">', '<select multiple>']) {
    it(`such as ${markup} gets one error`, async () => {
      const reported = errors();
      const { el } = await formWith(plain(markup));
      el.value = 'a';
      expect(reported).to.have.length(1);
      expect(reported[0]).to.include('use formValue() and validity()');
    });
  }

  it('such as a missing source gets an error that names it', () => {
    const reported = errors();
    for (const sources of [{}, { value: value() }]) {
      class Field extends Decorable(FormControl(HTMLElement), { sources }) {
        root = Object.assign(this.attachShadow({ mode: 'open' }), {
          innerHTML: '<input type="checkbox">',
        });
      }
      create(define(Field.prepare({}, delegateTo('input'))));
    }
    expect(reported.map((message) => /add \w+: attribute/.exec(message)?.[0])).to.eql([
      'add value: attribute',
      'add checked: attribute',
    ]);
  });

  it('such as a host that is no FormControl gets an error that names the mixin', () => {
    const reported = errors();
    class Field extends Decorable(HTMLElement, { sources: { value: value() } }) {}
    create(define(Field.prepare({}, delegateTo('input'), submitOnEnter(), submitter())));
    expect(reported).to.eql(
      ['delegateTo', 'submitOnEnter', 'submitter'].map(
        (name) => `${name}() needs a FormControl: extend Decorable(FormControl(Base)).`,
      ),
    );
  });

  it('such as a bad selector throws at once', () => {
    expect(() => delegateTo()).to.throw(TypeError, "use delegateTo('input')");
    expect(() => delegateTo('input[')).to.throw(DOMException);
  });
});

describe('a control that is removed', () => {
  const classes = [
    ...Object.values(WRAPPERS).map((wrap) => wrap('<input>')),
    class extends Decorable(FormControl(HTMLElement)) {}.prepare({}, submitter(), submitOnEnter()),
  ].map((Class) => define(Class));
  const controls = classes.map(({ tag }) => `<label>Text <${tag}></${tag}></label>`).join('');

  it('leaves no listener behind, however often it is connected', async () => {
    const form = await rendered(mount(`<form>${controls}</form>`));
    form.onsubmit = () => false;
    const listeners = [];
    const indexOf = (entry) => listeners.findIndex((each) => each.every((x, i) => x === entry[i]));
    for (const method of ['addEventListener', 'removeEventListener']) {
      const original = EventTarget.prototype[method];
      stub(EventTarget.prototype, method, function (type, listener, options) {
        const entry = [this, type, listener, options === true];
        if (indexOf(entry) >= 0) listeners.splice(indexOf(entry), 1);
        if (method === 'addEventListener') listeners.push(entry);
        original.call(this, type, listener, options);
      });
    }
    const counts = [];
    for (let round = 0; round < 3; round++) {
      form.append(...form.children);
      form.querySelector('label > *').focus();
      await type(['a', 'Enter']);
      await tick();
      // The test runner listens to its own socket.
      counts.push(listeners.filter(([target]) => !(target instanceof WebSocket)).length);
    }
    expect(counts).to.eql([counts[0], counts[0], counts[0]]);
  });

  itWithGc('is collected', async () => {
    const form = mount('<form></form>');
    form.onsubmit = () => false;
    async function use() {
      form.innerHTML = controls.repeat(10);
      await rendered(form);
      const elements = [...form.querySelectorAll('label > *')];
      for (const el of elements) Object.assign(el, { value: 'a' }).click();
      form.replaceChildren();
      return elements.map((el) => new WeakRef(el));
    }
    // The browser may hold on to the last one that had the focus.
    expect((await survivors(await use())).length).to.be.below(2);
  });
});
