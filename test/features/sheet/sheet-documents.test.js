import { expect } from '@open-wc/testing';
import { Decorable, attrs, decoratorOf, sheet } from 'decorable';
import { create, css, define, errors, mount, openFrame, plainClass } from '../../helpers.js';

function sheetIn(document, text) {
  const own = new document.defaultView.CSSStyleSheet();
  own.replaceSync(text);
  return own;
}

const CLASSES = {
  'attaches a root': (Base) =>
    class extends Base {
      root = this.attachShadow({ mode: 'open' });
    },
  'attaches a root and assigns its sheets': (Base) =>
    class extends Base {
      root = Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [] });
    },
  'assigns its sheets in each new document': (Base) =>
    class extends Base {
      root = Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [] });
      adoptedCallback() {
        if (!this.ownerDocument.defaultView) return;
        this.root.adoptedStyleSheets = [sheetIn(this.ownerDocument, ':host { top: 1px }')];
      }
    },
};

const windowless = () => document.implementation.createHTMLDocument();
const ROUTES = {
  'an iframe': (element, frame) => frame.body.append(element),
  'an iframe, by way of a document with no window'(element, frame) {
    windowless().body.append(element);
    frame.body.append(element);
  },
  'its own document, by way of one with no window'(element) {
    windowless().body.append(element);
    mount(element);
  },
  'its own document, after an iframe has adopted it'(element, frame) {
    frame.adoptNode(element);
    mount(element);
  },
};

for (const [kind, extend] of Object.entries(CLASSES)) {
  describe(`a new element that ${kind}`, () => {
    for (const [route, connect] of Object.entries(ROUTES)) {
      it(`is decorated in ${route}`, async () => {
        const reported = errors();
        const { tag } = define(extend(Decorable(HTMLElement)))
          .prepare({}, sheet({ order: 1 }), attrs({ title: 'on' }))
          .prepare('selected', sheet({ order: 2 }));
        const frame = await openFrame({ srcdoc: '<p>' });
        const element = document.createElement(tag);
        connect(element, frame);
        const first = [css(element, 'order'), element.title];
        element.state = 'selected';
        expect([first, css(element, 'order'), reported]).to.eql([['1', 'on'], '2', []]);
      });
    }
  });
}

describe('the last sheet', () => {
  const HOSTS = {
    'a plain element': () => mount('<div></div>'),
    'a decorable element': () => create(plainClass()),
  };
  for (const [name, createHost] of Object.entries(HOSTS)) {
    it(`of ${name} goes on unprepare`, () => {
      const host = createHost();
      const root = host.attachShadow({ mode: 'open' });
      const decorator = decoratorOf(host).prepare({}, sheet({ order: 1 }));
      const before = css(host, 'order');
      decorator.unprepare({});
      expect([before, css(host, 'order'), root.adoptedStyleSheets.length]).to.eql(['1', '0', 0]);
    });
  }
});
