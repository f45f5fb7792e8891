import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, flags, formValue, validity } from 'decorable';
import { LitElement } from 'lit';
import { create, define, mount, newTag, tick } from '../../../helpers.js';
import { sent } from '../fields.js';
import { BASES, fieldOn, switchOn } from '../switches.js';

const formOf = ({ tag }, ...each) =>
  mount(`<form>${each.map((attributes) => `<${tag} ${attributes}></${tag}>`).join('')}</form>`);

describe('FormControl', () => {
  const Switch = define(switchOn(BASES.HTMLElement, { states: ['loading'] }));
  Switch.prepare('loading', flags('disabled'));

  it('sends the value of each control of one name', () => {
    expect(sent(formOf(Switch, 'name=a value=1 checked', 'name=a value=2 checked'))).to.equal(
      'a=1&a=2',
    );
  });

  for (const state of ['disabled', 'loading']) {
    it(`is neither sent nor validated in the state "${state}"`, () => {
      const form = formOf(Switch, `name=a checked state=${state}`, `required state=${state}`);
      const [on, off] = form.children;
      on.setCustomValidity('No.');
      const view = () => [
        sent(form),
        form.checkValidity(),
        off.willValidate,
        off.checkValidity(),
        on.validationMessage,
      ];
      expect(view()).to.eql(['', true, false, true, '']);
      on.toggleAttribute('disabled');
      on.toggleAttribute('disabled');
      expect(view()).to.eql(['', true, false, true, '']);
      on.state = off.state = '';
      expect(view()).to.eql(['a=on', false, true, false, 'No.']);
    });
  }

  it('is not sent while a flag is held on it from before its upgrade', () => {
    const tag = newTag();
    const form = formOf({ tag }, 'name=a checked');
    const undo = flags('disabled')(form.firstChild);
    define(switchOn(BASES.Lit), tag);
    expect(sent(form)).to.equal('');
    undo();
    expect(sent(form)).to.equal('a=on');
  });

  it('gives the focus to itself, or else to the first thing inside that takes it', async () => {
    const Field = define(fieldOn(BASES.HTMLElement));
    for (const attributes of ['required', 'required tabindex=0']) {
      const form = formOf(Field, attributes);
      const el = form.firstChild;
      el.root.innerHTML = '<input hidden><input disabled><a>a</a><p><input id="first"></p><input>';
      await tick();
      expect(form.reportValidity()).to.equal(false);
      expect([document.activeElement === el, el.root.activeElement?.id]).to.eql([
        true,
        el.tabIndex ? 'first' : undefined,
      ]);
      // What had the focus may be gone by the next change.
      el.root.replaceChildren();
      el.setCustomValidity('No.');
      expect(el.validationMessage).to.equal('No.');
    }
  });

  it('sends data that no source follows by the time it reports a change', () => {
    class Counter extends Decorable(FormControl(HTMLElement)) {
      count = 0;
    }
    const form = formOf(
      define(Counter).prepare(
        {},
        formValue((el) => el.count),
      ),
      'name=n',
    );
    const el = form.firstChild;
    const seen = [];
    form.addEventListener('change', () => seen.push(sent(form)));
    el.count++;
    el.reportChange();
    // Also from inside a transition, which has to end first.
    el.addEventListener('statechange', () => (el.count++, el.reportChange()));
    el.state = 'selected';
    expect(seen).to.eql(['n=1', 'n=2']);
  });

  it('takes a name from before the upgrade, and from a field', () => {
    const tag = newTag();
    const form = formOf({ tag }, 'checked name=markup', 'checked name=markup', 'checked');
    form.firstChild.name = 'early';
    define(
      class extends switchOn(BASES.Lit) {
        name = 'field';
      },
      tag,
    );
    expect(sent(form)).to.equal('early=on&markup=on&field=on');
  });

  it("leaves the base's members alone, and lets a subclass call each callback", () => {
    const log = [];
    class Base extends LitElement {
      static properties = { name: {} };
      checkValidity() {
        return 'theirs';
      }
      formResetCallback() {
        log.push('reset');
      }
    }
    class Sub extends Decorable(FormControl(Base)) {}
    for (const name of ['Associated', 'Disabled', 'Reset', 'StateRestore']) {
      const callback = `form${name}Callback`;
      Sub.prototype[callback] = function (...args) {
        Object.getPrototypeOf(Sub.prototype)[callback].apply(this, args);
        log.push(name);
      };
    }
    const form = formOf(define(Sub), 'disabled');
    const el = form.firstChild;
    form.reset();
    el.formStateRestoreCallback('state', 'restore');
    el.name = 'theirs';
    expect([el.checkValidity(), el.hasAttribute('name'), log.sort()]).to.eql([
      'theirs',
      false,
      ['Associated', 'Disabled', 'Reset', 'StateRestore', 'reset'],
    ]);
  });

  it("puts a custom message over an inner field's validity", () => {
    const el = create(define(class extends Decorable(FormControl(HTMLElement)) {}));
    el.attachInternals().setValidity(mount('<input required>').validity, 'Theirs');
    el.setCustomValidity('Custom');
    expect([el.validity.valueMissing, el.validity.customError, el.validationMessage]).to.eql([
      true,
      true,
      'Custom',
    ]);
    el.setCustomValidity('');
    expect([el.validity.customError, el.validationMessage]).to.eql([false, 'Theirs']);
  });

  it('works around Decorable, and names the fix without it', () => {
    const Around = define(
      FormControl(Decorable(HTMLElement, { states: ['disabled'], sources: { on: attribute() } })),
    );
    Around.prepare('on', formValue('yes'), validity({ badInput: true }, 'Bad'));
    const form = formOf(Around, 'name=a on', 'name=b on state=disabled');
    expect([sent(form), form.firstChild.validationMessage]).to.eql(['a=yes', 'Bad']);
    expect(() => new (define(FormControl(HTMLElement)))()).to.throw(
      TypeError,
      'Decorable(FormControl(Base))',
    );
    expect(() => FormControl({})).to.throw(TypeError, 'FormControl(HTMLElement)');
  });
});
