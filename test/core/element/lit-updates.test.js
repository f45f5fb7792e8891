import { expect } from '@open-wc/testing';
import { Decorable, attrs, computed, decoratorOf, effect, listen, reactive } from 'decorable';
import { LitElement } from 'lit';
import { create, define, mount } from '../../helpers.js';

describe('an element whose first effect moves it', () => {
  for (const Base of [HTMLElement, LitElement]) {
    it(`keeps its listeners, on ${Base.name}`, async () => {
      const log = [];
      const outlet = mount('<div></div>');
      const Portal = define(class extends Decorable(Base) {});
      Portal.prepare(
        {},
        effect((portal) => {
          log.push('move');
          outlet.append(portal);
        }),
        listen('click', () => log.push('click')),
      );
      const portal = new Portal();
      mount(portal);
      await portal.updateComplete;
      outlet.firstChild.click();
      expect(log).to.eql(['move', 'click']);
    });
  }
});

describe("a property that is set in Lit's update()", () => {
  class Watching extends LitElement {
    static properties = { query: {}, loading: {} };
    update(changed) {
      this.loading = !!this.query;
      this.length = this.query?.length;
      super.update(changed);
    }
  }
  const sources = { loading: reactive(), long: computed((search) => search.length > 3) };
  const titled = attrs({ title: (search) => `Loading: ${search.loading}` });
  const SET_UPS = {
    'the mixin': (options) => {
      const search = create(define(class extends Decorable(Watching, options) {}));
      return [search, search.decorator];
    },
    decoratorOf: (options) => {
      const search = create(define(class extends Watching {}));
      return [search, decoratorOf(search, options)];
    },
  };

  for (const [name, setUp] of Object.entries(SET_UPS)) {
    it(`reaches the flags in that update, with ${name}`, async () => {
      const [search, decorator] = setUp({ sources });
      const flagsAfter = async (query) => {
        search.query = query;
        await search.updateComplete;
        return decorator.stateList.value;
      };
      expect(await flagsAfter('a')).to.equal('loading');
      expect(await flagsAfter('apple')).to.equal('loading long');
      expect(await flagsAfter('')).to.equal('');
    });

    it(`reaches the function values in that update, with ${name}`, async () => {
      const [search, decorator] = setUp();
      decorator.prepare({}, titled);
      await search.updateComplete;
      search.query = 'a';
      await search.updateComplete;
      expect(search.title).to.equal('Loading: true');
    });
  }
});
