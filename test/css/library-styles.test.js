import { expect } from '@open-wc/testing';
import { looksOf, twins } from './twins.js';

const { shoelace, material } = await (await fetch('/test/css/real-styles.json')).json();

/** The names in some CSS, as content and attributes that most of its selectors match. */
function markupFor(css) {
  const selectors =
    css
      .replace(/\/\*.*?\*\//gs, '')
      .match(/[^{};]+(?=\{)/g)
      ?.join() ?? '';
  const all = (pattern) => [...new Set([...selectors.matchAll(pattern)].map((match) => match[1]))];
  const classes = all(/\.([a-z][\w-]*)/g);
  const each = classes.slice(0, 30).map((name) => `<span class="${name}"></span>`);
  const content = `<div class="${classes.join(' ')}">${each.join('')}<input><button></button><slot></slot></div>`;
  return [
    content,
    all(/\[([a-z][\w-]*)\]/g)
      .filter((name) => !/^(hidden|state|dir|popover)$/.test(name))
      .join(' '),
  ];
}

const propertiesIn = (css) => [...new Set(css.match(/(?<=[{;]\s*)[\w-]+(?=\s*:)/g))];

/** Takes away the effect of time. */
function settle(host) {
  for (const animation of [
    ...host.getAnimations({ subtree: true }),
    ...host.root.getAnimations(),
  ]) {
    animation.cancel();
  }
  // Under `display: none`, WebKit keeps the old style of a slot and its parent, for any CSS.
  if (host.firstChild.getClientRects().length) return;
  const content = host.root.firstChild;
  content.replaceWith(content.cloneNode(true));
}

for (const [library, sheets] of Object.entries({ Shoelace: shoelace, 'Material Web': material })) {
  describe(`the stylesheets of ${library}`, () => {
    it('give what they give in a <style>, and nothing while the flag is off', () => {
      let effective = 0;
      for (const [name, css] of Object.entries(sheets)) {
        const { ours, native, turnOn } = twins(css, ...markupFor(css), '<a></a>');
        const look = (host) => (settle(host), looksOf(host, propertiesIn(css)));
        const plain = look(native);
        expect(look(ours), name).to.eql(plain);
        turnOn();
        const expected = look(native);
        expect(look(ours), name).to.eql(expected);
        if (`${expected}` !== `${plain}`) effective++;
        ours.state = 0;
        expect(look(ours), name).to.eql(plain);
        for (const host of [ours, native]) host.remove();
      }
      expect(effective).to.be.above(Math.max(50, Object.keys(sheets).length * 0.9));
    });
  });
}
