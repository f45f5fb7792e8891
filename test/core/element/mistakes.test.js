import { expect } from '@open-wc/testing';
import { Decorable, decoratorOf, formValue, validity } from 'decorable';
import { create, define, mount, tick, warnings } from '../../helpers.js';

describe('a connectedCallback', () => {
  it('that does not call super gets one warning for its class', async () => {
    const warned = warnings();
    class Forgets extends Decorable(HTMLElement) {
      connectedCallback() {}
    }
    new (define(Forgets))();
    for (let turn = 0; turn < 3; turn++) {
      await tick();
      create(Forgets);
    }
    await tick();
    expect(warned).to.have.length(1);
    expect(warned[0]).to.match(/^Forgets: .*super\.connectedCallback\(\)/);
  });

  it('that calls super gets none', async () => {
    const warned = warnings();
    class Calls extends Decorable(HTMLElement) {
      connectedCallback() {
        super.connectedCallback();
      }
    }
    const element = new (define(Calls))();
    await tick();
    mount(element);
    create(Calls);
    await tick();
    expect(warned).to.eql([]);
  });
});

it('an unknown option gets a warning that lists the known ones', () => {
  const warned = warnings();
  const Class = Decorable(HTMLElement, { state: ['open'], initial: 'selected' });
  decoratorOf(new (class Lamp {})(), { source: {} });
  expect(Object.keys(Class.State)).to.eql(['disabled', 'favorite', 'selected']);
  expect(warned).to.have.length(2);
  expect(warned[0]).to.include('"state": use states, sources, exclusive or initial');
  expect(warned[1]).to.include('Lamp: Unknown option "source"');
});

it('formValue and validity on a plain element name FormControl', () => {
  for (const decorate of [formValue('on'), validity({})]) {
    expect(() => decorate(mount('<p></p>'))).to.throw(TypeError, 'Decorable(FormControl(Base))');
  }
});
