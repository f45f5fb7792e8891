import { expect } from '@open-wc/testing';
import { Decorable, FormControl, attribute, delegateTo } from 'decorable';
import { create, define, errors, mount, plainClass } from '../../helpers.js';

const meterClass = (options) => plainClass({ sources: { level: attribute(options) } });
const view = (meter) => [
  meter.level,
  meter.stateList.contains('level'),
  meter.getAttribute('level'),
];

describe('a number attribute', () => {
  for (const [text, level] of [
    ['7', 7],
    [' -2.5 ', -2.5],
    ['1e3', 1000],
    ['0', 0],
    ['Infinity', Infinity],
    ['5.0', 5],
    ['', 5],
    [' ', 5],
    ['7px', 5],
    ['NaN', 5],
  ]) {
    it(`reads "${text}" as ${level}, with a default of 5`, () => {
      expect(view(create(meterClass({ default: 5 }), `level="${text}"`))).to.eql([
        level,
        level !== 5,
        text,
      ]);
    });
  }

  it('takes a number, text or null', () => {
    const meter = create(meterClass({ default: 0 }));
    const after = (level) => view(Object.assign(meter, { level }));
    expect(view(meter)).to.eql([0, false, null]);
    expect(after(3)).to.eql([3, true, '3']);
    expect(after('4.5')).to.eql([4.5, true, '4.5']);
    expect(after(0)).to.eql([0, false, '0']);
    expect(after(null)).to.eql([0, false, null]);
    meter.level++;
    meter.stateList.remove('level');
    expect(view(meter)).to.eql([0, false, null]);
  });

  it('may have Infinity as its default', () => {
    const meter = create(meterClass({ default: Infinity }), 'level="1"');
    expect(view(Object.assign(meter, { level: Infinity }))).to.eql([Infinity, false, 'Infinity']);
  });

  it('cannot have NaN as its default', () => {
    expect(() => attribute({ default: NaN })).to.throw(
      TypeError,
      /NaN.*attribute\({ default: 0 }\)/,
    );
  });

  it('is only the default with reflect: false, until a reset', () => {
    const sources = { level: attribute({ default: 0, reflect: false }) };
    const Meter = define(
      class extends Decorable(FormControl(HTMLElement), { sources }) {
        level = 0;
      },
    );
    const form = mount('<form></form>');
    const meter = form.appendChild(new Meter());
    meter.defaultLevel = 2;
    expect(view(meter)).to.eql([2, true, '2']);
    meter.level = 0;
    expect([...view(meter), meter.defaultLevel]).to.eql([0, false, '2', 2]);
    form.reset();
    expect(meter.level).to.equal(2);
  });

  it('is refused as the value of delegateTo', () => {
    const reported = errors();
    const sources = { value: attribute({ default: 0, reflect: false }) };
    const Field = class extends Decorable(FormControl(HTMLElement), { sources }) {};
    create(define(Field.prepare({}, delegateTo('input'))));
    expect(reported).to.have.length(1);
    expect(reported[0]).to.contain("attribute({ default: '', reflect: false })");
  });
});
