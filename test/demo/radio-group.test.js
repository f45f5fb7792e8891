import { expect } from '@open-wc/testing';
import { afterTest, errors, mount, stub, tick } from '../helpers.js';
import { click, press } from '../input.js';
import { Radio } from './examples.js';

const wrapped = (radio) => ['a', 'b', 'c'].map((value) => `<div>${radio(value)}</div>`).join('');
const OURS = `<x-radios name="n" required>${wrapped((value) => `<x-radio value="${value}">${value}</x-radio>`)}</x-radios>`;
const NATIVE = wrapped((value) => `<input type="radio" name="n" required value="${value}">`);

const radiosIn = (parent) => [...parent.querySelectorAll('x-radio, [type=radio]')];
const sent = (form) => `${new URLSearchParams(new FormData(form))}`;
const result = (form) => [sent(form), form.checkValidity()];

/** Runs `scenario` on native radios and on ours, and expects both to give `expected`. */
async function expectBoth(scenario, expected) {
  for (const markup of [NATIVE, OURS]) {
    const form = mount(`<form style="position: fixed; top: 0"><input>${markup}</form>`);
    await tick();
    expect(await scenario(form, radiosIn(form)), markup).to.eql(expected);
    form.remove();
  }
}

describe('radios in wrappers, like native ones,', () => {
  it('are chosen by a click and by the arrows', () =>
    expectBoth(
      async (form, [a]) => {
        await click(a);
        const clicked = sent(form);
        a.focus();
        await press('ArrowDown');
        return [clicked, sent(form), radiosIn(form).map(({ checked }) => checked)];
      },
      ['n=a', 'n=b', [false, true, false]],
    ));

  it('send nothing and are missing a value while the chosen one is removed', () =>
    expectBoth(
      async (form, [, b]) => {
        const wrapper = b.parentNode;
        b.click();
        wrapper.remove();
        const removed = result(form);
        radiosIn(form)[0].parentNode.after(wrapper);
        await tick();
        return [removed, result(form), b.checked];
      },
      [['', false], ['n=b', true], true],
    ));

  it('send nothing but are valid while the chosen one is disabled', () =>
    expectBoth(
      (form, [, b]) => {
        b.click();
        b.disabled = true;
        const whileDisabled = [...result(form), b.checked];
        b.disabled = false;
        return [whileDisabled, result(form)];
      },
      [
        ['', true, true],
        ['n=b', true],
      ],
    ));

  it('are missing a value on connection if the chosen one was removed meanwhile', () =>
    expectBoth(
      async (form, [, b]) => {
        const parent = form.parentNode;
        b.click();
        form.remove();
        await tick();
        b.remove();
        parent.append(form);
        return result(form);
      },
      ['', false],
    ));

  it('are valid when there is none to choose', () =>
    expectBoth(
      async (form, radios) => {
        for (const radio of radios) radio.disabled = true;
        await tick();
        return result(form);
      },
      ['', true],
    ));

  it('take Tab at the first enabled one once the chosen one is removed', () =>
    expectBoth(async (form, [a, , c]) => {
      c.click();
      c.remove();
      a.disabled = true;
      await tick();
      form.firstChild.focus();
      await press('Tab');
      return document.activeElement.value;
    }, 'b'));

  it('are missing a value as soon as there is one to choose, and until there is none', () =>
    expectBoth(
      async (form, [a, b, c]) => {
        const wrapper = a.parentNode;
        for (const radio of [a, b, c]) radio.remove();
        await tick();
        const steps = [
          () => {},
          () => wrapper.append(a),
          () => wrapper.append(b),
          () => a.remove(),
          () => b.remove(),
        ];
        return steps.map((step) => (step(), form.checkValidity()));
      },
      [true, false, false, false, true],
    ));

  it('send the chosen one as soon as it is put back', () =>
    expectBoth(
      async (form, [, b]) => {
        const wrapper = b.parentNode;
        b.click();
        b.remove();
        await tick();
        wrapper.append(b);
        return [...result(form), b.checked];
      },
      ['n=b', true, true],
    ));

  it('are valid as soon as a disabled chosen one is put back', () =>
    expectBoth(
      async (form, [, b]) => {
        const wrapper = b.parentNode;
        b.click();
        b.disabled = true;
        b.remove();
        await tick();
        wrapper.append(b);
        return result(form);
      },
      ['', true],
    ));

  it('check only one of two with equal values, and report a change between them', () =>
    expectBoth(
      async (form, radios) => {
        radios[1].value = 'a';
        await tick();
        const seen = [];
        form.onchange = () => seen.push([sent(form), radios.map(({ checked }) => checked)]);
        await click(radios[1]);
        radios[1].focus();
        await press('ArrowUp');
        return seen;
      },
      [
        ['n=a', [false, true, false]],
        ['n=a', [true, false, false]],
      ],
    ));

  it('leave the arrows to a text field beside them', () =>
    expectBoth(
      async (form, [a]) => {
        const field = a.parentNode.appendChild(document.createElement('input'));
        field.focus();
        await press('ArrowRight');
        return [sent(form), document.activeElement === field];
      },
      ['', true],
    ));
});

describe('a radio group', () => {
  const tabStops = (parent) => radiosIn(parent).map((radio) => radio.getAttribute('tabindex'));

  it('sends its default as soon as it is parsed or cloned', () => {
    const form = mount(`<form>${OURS.replace('required', 'required value="b"')}</form>`);
    expect([result(form), result(form.cloneNode(true))]).to.eql([
      ['n=b', true],
      ['n=b', true],
    ]);
  });

  for (const [change, apply, isValid] of [
    ['removed', (radio) => radio.remove(), false],
    ['disabled', (radio) => (radio.disabled = true), true],
  ]) {
    it(`does not send a chosen child that is ${change}`, async () => {
      const form = mount(`<form>${OURS.replaceAll(/<\/?div>/g, '')}</form>`);
      await tick();
      radiosIn(form)[1].click();
      expect(result(form)).to.eql(['n=b', true]);
      apply(radiosIn(form)[1]);
      expect(result(form)).to.eql(['', isValid]);
    });
  }

  it('resets to the first of two radios that have its default value', async () => {
    const form = mount(
      `<form>${OURS.replace('required', 'value="a"').replace('"b"', '"a"')}</form>`,
    );
    await tick();
    radiosIn(form)[1].click();
    expect(tabStops(form)).to.eql(['-1', '0', '-1']);
    form.reset();
    expect(tabStops(form)).to.eql(['0', '-1', '-1']);
  });

  it('moves its tab stop off a chosen radio that is disabled', async () => {
    const group = mount(OURS);
    group.value = 'b';
    radiosIn(group)[1].disabled = true;
    await tick();
    expect(tabStops(group)).to.eql(['0', null, '-1']);
  });

  it('does not send a chosen radio that is disabled by its state', () => {
    const form = mount(`<form>${OURS}</form>`);
    radiosIn(form)[1].click();
    radiosIn(form)[1].state = 'disabled';
    expect(result(form)).to.eql(['', true]);
  });

  it('disables radios in wrappers', async () => {
    const group = mount(OURS);
    group.disabled = true;
    await tick();
    radiosIn(group)[0].click();
    expect([group.value, tabStops(group)]).to.eql(['', [null, null, null]]);
  });

  it('leaves alone the radios of a group inside it', async () => {
    const form = mount(`<form>${OURS}</form>`);
    form.querySelector('div').insertAdjacentHTML('beforeend', OURS.replace('"n"', '"inner"'));
    await tick();
    radiosIn(form)[0].focus();
    await press('ArrowDown');
    radiosIn(form)[1].focus();
    await press('ArrowUp');
    expect([sent(form), tabStops(form)]).to.eql([
      'n=b&inner=c',
      ['-1', '-1', '-1', '0', '0', '-1'],
    ]);
  });

  it('is not needed for a radio to take a click', async () => {
    const messages = errors();
    mount('<x-radio></x-radio>').click();
    await tick();
    expect(messages).to.eql([]);
  });

  it('does work in proportion to the number of its radios', async () => {
    let work = 0;
    const { querySelectorAll } = Element.prototype;
    stub(Element.prototype, 'querySelectorAll', function (selector) {
      const found = querySelectorAll.call(this, selector);
      work += found.length;
      return found;
    });
    stub(Element.prototype, 'querySelector', function (selector) {
      const [first = null] = querySelectorAll.call(this, selector);
      work += [...this.children].indexOf(first) + 1;
      return first;
    });
    for (const name of ['value', 'disabled']) {
      Object.defineProperty(Radio.prototype, name, {
        configurable: true,
        get() {
          work++;
          return Reflect.get(Object.getPrototypeOf(Radio.prototype), name, this);
        },
      });
      afterTest(() => delete Radio.prototype[name]);
    }

    async function workFor(length) {
      work = 0;
      const radios = Array.from(
        { length },
        (_, index) =>
          `<x-radio value="${index}" ${index < length / 2 ? 'disabled' : ''}></x-radio>`,
      );
      const group = mount(`<x-radios>${radios.join('')}</x-radios>`);
      await tick();
      group.lastChild.click();
      await tick();
      expect(group.lastChild.tabIndex).to.equal(0);
      return work;
    }
    expect(await workFor(200)).to.be.below(11 * (await workFor(20)));
  });
});
