import { expect } from '@open-wc/testing';
import {
  Decorable,
  FormControl,
  aria,
  attribute,
  attrs,
  decoratorOf,
  defaults,
  enforce,
} from 'decorable';
import { formValue, style, theme, validity, within } from 'decorable';
import fc from 'fast-check';
import { LitElement, html } from 'lit';
import { attributesOf, create, define, errors, mount, plainClass, tick } from '../helpers.js';
import { placesInCells } from './cells.js';

const options = () => ({ states: ['a', 'b'], sources: { value: attribute({ default: '' }) } });
const value = (el) => el.value;

describe('a value that is a function', () => {
  it('follows the data in each built-in that takes one', () => {
    class Meter extends Decorable(FormControl(HTMLElement), options()) {
      internals = this.attachInternals();
    }
    define(Meter).prepare(
      {},
      aria({ valueNow: value }),
      attrs({ title: value }),
      style({ order: value }),
      formValue(value),
      validity({ tooLong: true }, (el) => `Not ${el.value}`),
    );
    const form = mount(`<form><${Meter.tag} name="n" value="1"></${Meter.tag}></form>`);
    const el = form.firstChild;
    const view = () =>
      [
        el.internals.ariaValueNow,
        el.title,
        el.style.order,
        new FormData(form).get('n'),
        el.validationMessage,
      ].join();
    const seen = [view()];
    el.value = 2;
    seen.push(view());
    el.setAttribute('value', '3');
    expect([...seen, view()]).to.eql(['1,1,1,1,Not 1', '2,2,2,2,Not 2', '3,3,3,3,Not 3']);
  });

  it('is written only when it has changed', () => {
    const el = create(
      plainClass(options()).prepare(
        {},
        attrs({ title: (el) => el.value.length }),
        style({ order: () => 1 }),
      ),
      'value="x"',
    );
    const observer = new MutationObserver(() => {});
    observer.observe(el, { attributeFilter: ['title', 'style'] });
    el.value = 'y';
    el.state = 'a';
    el.decorator.refresh();
    expect(observer.takeRecords()).to.eql([]);
  });

  it('cascades and is undone as its result would be, by edits and in cells', () => {
    const orNull = (el) => el.value || null;
    const looks = (given) => [attrs({ title: given }), style({ order: given })];
    const prepared = (...more) =>
      plainClass(options())
        .prepare({}, ...looks(7), ...more)
        .prepare('a', ...looks(orNull))
        .prepare('b', ...looks(9));
    // A name with capitals may be another's too, so it puts every value into a cell.
    const [Planned, InCells] = [prepared(), prepared(attrs({ unUsed: null }))];
    const callDirectly = (el) => looks(5).forEach((look) => look(el)());
    const steps = [
      ...['', '1', '2'].map((text) => (el) => (el.value = text)),
      ...['a', 'a', 'b'].map((flag) => (el) => el.stateList.toggle(flag)),
      callDirectly,
    ];
    function play(taken, markup) {
      for (const Class of [Planned, InCells]) {
        const el = create(Class, markup);
        // A plan hands over to cells where it finds someone else's value.
        let isInCells = Class === InCells || markup !== '';
        for (const step of taken) {
          steps[step](el);
          const [a, b] = ['a', 'b'].map((flag) => el.stateList.contains(flag));
          const top = b ? '9' : a ? orNull(el) : '7';
          expect([el.getAttribute('title'), el.style.order]).to.eql([top, top ?? '7']);
          isInCells ||= steps[step] === callDirectly;
          const places = placesInCells(el);
          if (isInCells) expect(places).to.include.members(['attribute title', 'style order']);
          else expect(places).to.eql([]);
        }
        el.remove();
      }
    }
    const taken = fc.array(fc.nat(steps.length - 1), { maxLength: 12, size: 'max' });
    fc.assert(fc.property(taken, fc.constantFrom('', 'title="own" style="top: 0"'), play), {
      seed: 20261223,
      numRuns: 300,
      includeErrorInReport: true,
    });
  });

  it("gives back the page's value, and stays under a later call", () => {
    const el = create(plainClass(options()).prepare('a', attrs({ title: value })), 'title="own"');
    el.state = 'a';
    const undo = attrs({ title: 'later' })(el);
    el.value = 'x';
    const seen = [el.title];
    undo();
    seen.push(el.title);
    el.state = '';
    expect([...seen, el.title]).to.eql(['later', 'x', 'own']);
  });

  it('is not called in a constructor, and starts on connection or in a form', () => {
    class Secret extends Decorable(FormControl(HTMLElement), options()) {
      constructor() {
        super();
        this.value = 'x';
        this.state = 'a';
      }
      #secret = 'kept';
      static {
        this.prepare(
          {},
          formValue((el) => el.#secret),
        );
      }
    }
    const reported = errors();
    const form = document.createElement('form');
    form.append(Object.assign(new (define(Secret))(), { name: 'n' }));
    expect([new FormData(form).get('n'), reported]).to.eql(['kept', []]);
  });

  it('costs only its own value if it throws, and is reported once', () => {
    const reported = errors();
    const risky = (el) => JSON.parse(el.value);
    const Class = plainClass(options())
      .prepare({}, attrs({ title: 'lower' }))
      .prepare('a', attrs({ title: risky, lang: 'fr' }));
    const el = create(Class, 'state="a" value="1"');
    el.value = '{';
    el.value = '{{';
    expect([el.title, el.lang, reported.length]).to.eql(['lower', 'fr', 1]);
    el.value = '2';
    expect(el.title).to.equal('2');
  });

  it('is asked before each Lit render', async () => {
    class Counter extends Decorable(LitElement) {
      static properties = { count: {} };
      render = () => html`${this.title}`;
    }
    const el = create(define(Counter).prepare({}, attrs({ title: (el) => el.count })), 'count="1"');
    await el.updateComplete;
    el.count = 2;
    expect([await el.updateComplete, el.renderRoot.textContent]).to.eql([true, '2']);
  });

  it('works in a theme, in within, in enforce, when called and on decoratorOf', async () => {
    const Item = plainClass(options());
    const list = create(plainClass(options()), '', `<${Item.tag}></${Item.tag}><i></i>`);
    const [item, plain] = list.children;
    theme(list.constructor).prepare(
      {},
      within(Item.tag, attrs({ title: value })),
      within('i', attrs({ title: () => list.value })),
    );
    const undo = enforce(attrs({ lang: value }))(item);
    item.value = 'fr';
    list.value = 'list';
    item.lang = 'de';
    await tick();
    expect([item.title, item.lang, plain.title]).to.eql(['fr', 'fr', 'list']);
    undo();
    item.value = 'it';
    expect(item.lang).to.equal('de');

    const input = mount('<input>');
    const decorator = decoratorOf(input).prepare('normal', attrs({ title: value }));
    input.value = 'typed';
    expect([input.title, decorator.refresh() && input.title]).to.eql(['', 'typed']);
    decorator.state = 'selected';
    expect(attributesOf(input)).to.eql({});
  });

  it('is refused where it would not be called', () => {
    expect(() => defaults({ title: value })).to.throw(TypeError, 'attrs()');
    expect(() => validity({ tooLong: value }, 'No.')).to.throw(TypeError, 'valueMissing: true');
  });
});
