import { expect } from '@open-wc/testing';
import { Decorable, activate } from 'decorable';
import { afterTest, create, define, mount, plainClass, shadowClass, tick } from '../../helpers.js';
import { click, keyDown, keyUp, press } from '../../input.js';
import { BASES, switchOn } from '../forms/switches.js';

// A click has one activation target, the innermost:
// https://dom.spec.whatwg.org/#concept-event-dispatch

const Switch = define(switchOn(BASES.HTMLElement));
const LitSwitch = define(switchOn(BASES.Lit));
const markupOf = ({ tag }, attributes = '') => `<${tag} id="inner" ${attributes}></${tag}>`;

const CLICKS = { 'a real click': click, 'click()': (el) => el.click() };
const stop = (event) => event.stopPropagation();
const stopNow = (event) => event.stopImmediatePropagation();
const cancel = (event) => event.preventDefault();
const settle = () => new Promise((resolve) => setTimeout(resolve, 20));

function on(node, type, listener, capture = false) {
  node.addEventListener(type, listener, capture);
  afterTest(() => node.removeEventListener(type, listener, capture));
}

/** A class whose instances count their activations. */
function counter(content = 'Help', mode = 'open') {
  return shadowClass(content, {}, mode).prepare(
    {},
    activate((el) => (el.count = (el.count ?? 0) + 1)),
  );
}

/** Each wraps some markup, and can tell whether it has been activated. */
const ANCESTORS = {
  summary: {
    wrap: (inner) => `<details><summary>More ${inner}</summary></details>`,
    wasActivated: (ancestor) => ancestor.open,
  },
  link: {
    wrap: (inner) => `<a href="#followed">Go ${inner}</a>`,
    wasActivated: () => location.hash === '#followed',
  },
  label: {
    wrap: (inner) => `<label><input type="checkbox"> I agree ${inner}</label>`,
    wasActivated: (ancestor) => ancestor.control.checked,
  },
  button: {
    wrap: (inner) =>
      `<form onreset="this.title = 'reset'"><button type="reset">Reset ${inner}</button></form>`,
    wasActivated: (ancestor) => ancestor.title === 'reset',
  },
};

describe('a control inside an element with activation behaviour', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  for (const [name, { wrap, wasActivated }] of Object.entries(ANCESTORS)) {
    for (const [how, doClick] of Object.entries(CLICKS)) {
      it(`takes ${how} from a ${name}`, async () => {
        const ancestor = mount(wrap(markupOf(Switch)));
        const el = ancestor.querySelector('#inner');
        const heard = [];
        on(window, 'click', (event) => heard.push(event.defaultPrevented));
        await doClick(el);
        await settle();
        expect([el.checked, wasActivated(ancestor), heard]).to.eql([true, false, [false]]);
      });
    }

    for (const mode of ['open', 'closed']) {
      it(`takes a click from a ${name} around its slot, in a root that is ${mode}`, async () => {
        const host = create(shadowClass(wrap('<slot></slot>'), {}, mode), '', markupOf(Switch));
        host.firstChild.click();
        await settle();
        expect([host.firstChild.checked, wasActivated(host.root.firstChild)]).to.eql([true, false]);
      });

      it(`takes a click from a ${name} outside its root, which is ${mode}`, async () => {
        const { tag } = shadowClass(markupOf(Switch), {}, mode);
        const ancestor = mount(wrap(`<${tag}></${tag}>`));
        const el = ancestor.querySelector(tag).root.firstChild;
        el.click();
        await settle();
        expect([el.checked, wasActivated(ancestor)]).to.eql([true, false]);
      });
    }

    it(`keeps an Enter that it has no use for from a ${name}`, async () => {
      const ancestor = mount(wrap(markupOf(Switch)));
      const el = ancestor.querySelector('#inner');
      el.focus();
      await press('Enter');
      await settle();
      expect([el.checked, wasActivated(ancestor)]).to.eql([false, false]);
    });

    it(`takes Space from a ${name}`, async () => {
      const ancestor = mount(wrap(markupOf(Switch)));
      const el = ancestor.querySelector('#inner');
      el.focus();
      await press(' ');
      await settle();
      expect([el.checked, wasActivated(ancestor)]).to.eql([true, false]);
    });
  }

  const LISTENERS = {
    'stops it': (el) => on(el, 'click', stop),
    'stops it at once': (el) => on(el, 'click', stopNow),
    'stops it at the window': () => on(window, 'click', stop, true),
    'stops it at once, then cancels it': (el) =>
      on(el, 'click', (event) => (stopNow(event), cancel(event))),
    'stops it, and returns false': (el) => (el.onclick = (event) => (stop(event), false)),
    'stops it at the window, before another cancels it': () => {
      on(window, 'click', stop, true);
      on(window, 'click', cancel, true);
    },
  };
  for (const [what, listen] of Object.entries(LISTENERS)) {
    for (const [how, doClick] of Object.entries(CLICKS)) {
      it(`is as a checkbox in a label, for ${how} where a listener ${what}`, async () => {
        const labels = [markupOf(Switch), '<input type="checkbox" id="inner">'].map((markup) =>
          mount(ANCESTORS.label.wrap(markup)),
        );
        const results = [];
        for (const label of labels) {
          const el = label.querySelector('#inner');
          listen(el);
          await doClick(el);
          await settle();
          results.push([el.checked, label.control.checked]);
        }
        expect(results[0]).to.eql(results[1]);
      });
    }
  }

  it('takes a click that is stopped inside its closed root', async () => {
    const label = mount(ANCESTORS.label.wrap(markupOf(counter('<i>Help</i>', 'closed'))));
    const el = label.querySelector('#inner');
    on(el.root.firstChild, 'click', stop);
    await click(el.root.firstChild);
    await settle();
    expect([el.count, label.control.checked]).to.eql([1, false]);
  });

  it('keeps a click from the ancestor, also if a listener disables or removes it', () => {
    for (const change of [(el) => (el.disabled = true), (el) => el.remove()]) {
      const details = mount(ANCESTORS.summary.wrap(markupOf(Switch)));
      const el = details.querySelector('#inner');
      on(el, 'click', () => change(el));
      el.click();
      expect([el.checked, details.open]).to.eql([false, false]);
    }
  });

  it('keeps a click from an outer control, also if a listener removes it on the way down', () => {
    const outer = create(counter('<slot></slot>'), '', markupOf(Switch));
    on(document, 'click', () => outer.firstChild.remove(), true);
    outer.firstChild.click();
    expect(outer.count).to.equal(undefined);
  });

  it('takes a click that is stopped at once inside the closed root of another control', () => {
    const label = mount(ANCESTORS.label.wrap(markupOf(counter(markupOf(Switch), 'closed'))));
    const outer = label.querySelector('#inner');
    const el = outer.root.firstChild;
    on(el, 'click', stopNow);
    el.click();
    expect([el.checked, outer.count, label.control.checked]).to.eql([true, undefined, false]);
  });

  it('leaves a native target its own behaviour', () => {
    const label = mount('<label><input type="checkbox"></label>');
    let count = 0;
    afterTest(activate(() => count++)(label.control));
    label.control.click();
    expect([count, label.control.checked]).to.eql([1, true]);
  });

  it('does not cancel a click that nothing else would act on', () => {
    // The window has a property for each ID, which must not make it pass for a label or an element.
    const el = mount(`<label id="matches"></label>`).appendChild(new (counter())());
    el.id = 'control';
    const event = new MouseEvent('click', { bubbles: true, cancelable: true });
    expect([el.dispatchEvent(event), el.count]).to.eql([true, 1]);
  });
});

describe('a label inside a control', () => {
  const FIELD = '<label><b>Label</b> <input type="checkbox"></label>';

  for (const [how, doClick] of Object.entries(CLICKS)) {
    for (const state of ['', 'disabled']) {
      it(`takes ${how} for its field, in state "${state}"`, async () => {
        const el = create(counter('<slot></slot>'), `state="${state}"`, FIELD);
        await doClick(el.querySelector('b'));
        expect([el.count, el.querySelector('input').checked]).to.eql([undefined, true]);
      });
    }

    it(`takes ${how} in a closed root`, async () => {
      const el = create(counter(FIELD, 'closed'));
      await doClick(el.root.querySelector('b'));
      expect([el.count, el.root.querySelector('input').checked]).to.eql([undefined, true]);
    });

    it(`leaves ${how} to the control if it labels nothing`, async () => {
      const el = create(counter('<label>Text</label>'));
      await doClick(el.root.firstChild);
      expect(el.count).to.equal(1);
    });

    it(`makes one activation of ${how} if it labels the control`, async () => {
      const el = create(Switch, 'id="own"', '<label for="own">x</label>');
      el.root.innerHTML = '<slot></slot>';
      let changes = 0;
      on(el, 'change', () => changes++);
      await doClick(el.firstChild);
      expect(changes).to.equal(1);
    });
  }
});

describe('a listener that changes the control', () => {
  const INPUTS = [
    ['click', 'a real click', click],
    ['click', 'click()', (el) => el.click()],
    ['keydown', 'Enter', () => press('Enter')],
    ['keydown', 'Space', () => press(' ')],
    ['keyup', 'Space', () => press(' ')],
  ];

  for (const [type, how, act] of INPUTS) {
    for (const capture of [false, true]) {
      const when = `on the ${type} of ${how}, ${capture ? 'capturing' : 'bubbling'}`;

      it(`may move its row ${when}`, async () => {
        const list = mount(`<div><p>${markupOf(counter(), 'tabindex="0"')}</p><p>Row</p></div>`);
        const el = list.querySelector('#inner');
        on(list, type, () => (list.append(el.parentNode), el.focus()), capture);
        el.focus();
        await act(el);
        expect(el.count).to.equal(1);
      });

      it(`may replace its activate ${when}`, async () => {
        const log = [];
        const Class = shadowClass('Play')
          .prepare(
            { not: 'selected' },
            activate(() => log.push('old')),
          )
          .prepare(
            'selected',
            activate(() => log.push('new')),
          );
        const el = create(Class, 'tabindex="0"');
        on(el.parentNode, type, () => (el.state = 'selected'), capture);
        el.focus();
        await act(el);
        expect(log).to.eql(['new']);
      });
    }
  }

  it('may move a Lit control and stop the click, which is still over when click() returns', async () => {
    const el = create(LitSwitch);
    await tick();
    on(el, 'click', (event) => (el.parentNode.append(el), stopNow(event)));
    el.click();
    expect(el.checked).to.equal(true);
  });

  it('ends a press of Space if it takes the focus away', async () => {
    const el = create(Switch);
    const other = mount('<button>Other</button>');
    on(el, 'keydown', () => other.focus());
    el.focus();
    await keyDown(' ');
    el.focus();
    await keyUp(' ');
    expect(el.checked).to.equal(false);
  });
});

describe('Space that is stopped on its way down', () => {
  for (const type of ['keydown', 'keyup']) {
    for (const [where, node] of Object.entries({ window, document })) {
      it(`clicks and does not scroll, for a ${type} at the ${where}`, async () => {
        const page = mount(
          `<div style="height: 100px; overflow: auto">${markupOf(Switch)}<p style="height: 900px"></div>`,
        );
        const el = page.firstChild;
        const events = [];
        on(node, type, stop, true);
        // A scroll may be animated, but it always follows a keypress that is not cancelled.
        on(window, 'keypress', (event) => events.push(event.type), true);
        el.focus();
        await press(' ');
        await settle();
        expect([el.checked, events, page.scrollTop]).to.eql([true, [], 0]);
      });
    }
  }
});

describe('click()', () => {
  it('is no own property of a decorable element', () => {
    expect(Object.hasOwn(create(Switch), 'click')).to.equal(false);
  });

  it('calls each override once, and activates once, along a chain of classes', () => {
    const log = [];
    class Parent extends Decorable(HTMLElement) {
      click() {
        log.push('parent');
        super.click();
      }
    }
    class Child extends Parent {
      click() {
        log.push('child');
        super.click();
      }
    }
    class Grandchild extends Child {}
    Parent.prepare(
      {},
      activate(() => log.push('activated')),
    );
    const [el] = [Grandchild, Parent, Child].map((Class) => create(define(Class)));
    on(el, 'click', stopNow);
    el.click();
    expect(log).to.eql(['child', 'parent', 'activated']);
  });

  it('still clicks an instance that has no activate', () => {
    const Class = plainClass().prepare('selected', activate());
    create(Class, 'state="selected"');
    const el = create(Class);
    let clicks = 0;
    on(el, 'click', () => clicks++);
    el.click();
    expect(clicks).to.equal(1);
  });

  it('is given back to any other element', () => {
    const p = mount('<p></p>');
    activate()(p)();
    expect(Object.hasOwn(p, 'click')).to.equal(false);
  });
});
