import { expect } from '@open-wc/testing';
import { Decorable, attrs, defaults, props } from 'decorable';
import { PREPARE_ORDERS, create, tick } from '../../helpers.js';

for (const [order, classWith] of Object.entries(PREPARE_ORDERS)) {
  describe(`defaults, prepared ${order} the class is defined,`, () => {
    const Class = classWith((each) =>
      each
        .prepare('selected', defaults({ tabindex: 0 }))
        .prepare('selected disabled', attrs({ tabindex: -1 })),
    );
    const through = (element, ...states) =>
      states.map((state) => ((element.state = state), element.getAttribute('tabindex')));

    it("fill only a gap, and leave what is there as the page's, even if equal", () => {
      const markups = ['', 'tabindex="3"', 'tabindex="0"'];
      expect(
        markups.map((each) => through(create(Class, `state="selected" ${each}`), 4, 5, 4, 0)),
      ).to.eql([
        ['0', '-1', '0', null],
        ['3', '-1', '3', '3'],
        ['0', '-1', '0', '0'],
      ]);
    });

    it("leave a later write as the page's, even if equal", async () => {
      for (const value of ['3', '0']) {
        const element = create(Class, 'state="selected"');
        element.tabIndex = value;
        await null;
        expect(through(element, 5, 4, 0)).to.eql(['-1', value, value]);
      }
    });

    it("come back when the page's goes", async () => {
      const element = create(Class, 'state="selected" tabindex="3"');
      element.removeAttribute('tabindex');
      await null;
      expect(through(element, 4, 0)).to.eql(['0', null]);
    });

    it("see the page's write in a statechange listener, even if equal", async () => {
      const element = create(Class);
      element.addEventListener('statechange', () => (element.tabIndex = 0), { once: true });
      element.state = 'selected';
      await null;
      expect(through(element, 0)).to.eql(['0']);
    });

    it('come back by the next microtask each time they are removed', async () => {
      const element = create(Class, 'state="selected"');
      const seen = [];
      for (let round = 0; round < 3; round++) {
        element.removeAttribute('tabindex');
        await null;
        seen.push(element.getAttribute('tabindex'));
      }
      expect([...seen, ...through(element, 0)]).to.eql(['0', '0', '0', null]);
    });

    it('give no callback of a base or a subclass an attribute that it did not ask for', () => {
      const names = [];
      const logging = (Base) =>
        class extends Base {
          attributeChangedCallback(name, ...change) {
            names.push(name);
            super.attributeChangedCallback?.(name, ...change);
          }
        };
      const types = [Decorable(logging(HTMLElement)), logging(Decorable(HTMLElement))];
      const prepare = (each) => each.prepare({}, defaults({ tabindex: 0 }));
      const elements = types.map((type) => create(classWith(prepare, type)));
      expect([names, elements.map((element) => element.tabIndex)]).to.eql([[], [0, 0]]);
    });
  });

  describe(`covered defaults, prepared ${order} the class is defined,`, () => {
    const Class = classWith((each) =>
      each
        .prepare({ not: 'favorite' }, defaults({ tabindex: 0 }))
        .prepare('disabled', attrs({ tabindex: -1 })),
    );
    const tabindexOf = (element) => element.getAttribute('tabindex');

    it("stay, and are not the page's, after a function and its undo wrote there", async () => {
      const write = (element) => {
        element.tabIndex = 5;
        return () => element.removeAttribute('tabindex');
      };
      const element = create(
        classWith((each) => each.prepare({ not: 'favorite' }, write, defaults({ tabindex: 0 }))),
      );
      const seen = [];
      for (const state of ['selected', 'disabled', 'favorite']) {
        element.state = state;
        seen.push(tabindexOf(element));
        await tick();
        seen.push(tabindexOf(element));
      }
      expect(seen).to.eql(['0', '0', '0', '0', null, null]);
    });

    it('do not make a value of props() permanent', () => {
      const element = create(
        classWith((each) =>
          each
            .prepare({}, defaults({ tabindex: 0 }))
            .prepare('disabled', attrs({ tabindex: 3 }), props({ tabIndex: -1 })),
        ),
      );
      element.state = 'disabled';
      element.state = '';
      expect(tabindexOf(element)).to.equal('0');
    });

    const COVERS = {
      'a state'(element) {
        element.state = 'disabled';
        return () => (element.state = '');
      },
      'a direct call': attrs({ tabindex: -1 }),
    };
    for (const [name, cover] of Object.entries(COVERS)) {
      for (const markup of ['', 'tabindex="3"']) {
        it(`return after ${name} whose value the page removed, from <x-a ${markup}>`, async () => {
          const element = create(Class, markup);
          const uncover = cover(element);
          element.removeAttribute('tabindex');
          await tick();
          const covered = tabindexOf(element);
          uncover();
          const uncovered = tabindexOf(element);
          await tick();
          element.state = 'favorite';
          expect([covered, uncovered, tabindexOf(element)]).to.eql([null, '0', null]);
        });
      }
    }
  });
}
